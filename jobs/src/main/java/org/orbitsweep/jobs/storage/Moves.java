package org.orbitsweep.jobs.storage;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Renames within one folder that can be taken back, from whatever point they have reached. */
public final class Moves implements Serializable {
  /** Both paths are relative to the folder, which may itself be moved in the meantime. */
  private record Move(String from, String to) implements Serializable {}

  private final List<Move> moves = new ArrayList<>();

  /** Adds a move whose source exists, and whose target does not, once the earlier ones are made. */
  public void add(String from, String to) {
    moves.add(new Move(from, to));
  }

  public void make(FileSystem files, Path folder) throws IOException {
    for (Move move : moves) {
      rename(files, child(folder, move.from()), child(folder, move.to()));
    }
  }

  public void takeBack(FileSystem files, Path folder) throws IOException {
    for (int k = moves.size() - 1; k >= 0; k--) {
      Path from = child(folder, moves.get(k).from());
      Path to = child(folder, moves.get(k).to());
      if (files.exists(to) && !files.exists(from) && files.exists(from.getParent())) {
        rename(files, to, from);
      }
    }
  }

  private static Path child(Path folder, String relative) {
    return new Path(folder, new Path(null, null, relative));
  }

  private static void rename(FileSystem files, Path from, Path to) throws IOException {
    if (!files.rename(from, to)) {
      throw new IOException("cannot move " + from + " to " + to);
    }
  }
}
