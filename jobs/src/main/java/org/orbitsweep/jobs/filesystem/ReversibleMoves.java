package org.orbitsweep.jobs.filesystem;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * A list of renames within one folder that can be undone, from whatever point they have reached.
 *
 * <p>S3 renames a folder by copying and deleting, file by file, so a rename can be left half done.
 * The files alone do not show whether it was begun, so each rename first writes a marker file.
 */
public final class ReversibleMoves implements Serializable {
  /** Both paths are relative to the folder, which may itself be moved in the meantime. */
  private record Move(String from, String to) implements Serializable {}

  private final List<Move> moves = new ArrayList<>();

  private final String marks;

  /**
   * Creates an empty list.
   *
   * @param marks where the marker files go, relative to the folder
   */
  public ReversibleMoves(String marks) {
    this.marks = marks;
  }

  /**
   * Adds a move. Once the earlier moves are made, its source must exist and its target must not.
   */
  public void add(String from, String to) {
    moves.add(new Move(from, to));
  }

  public void make(FileSystem files, Path folder) throws IOException {
    files.mkdirs(child(folder, marks));
    for (int k = 0; k < moves.size(); k++) {
      files.create(mark(folder, k), true).close();
      rename(files, child(folder, moves.get(k).from()), child(folder, moves.get(k).to()));
    }
  }

  /** Rolls back the moves. If interrupted, this method may be called again. */
  public void takeBack(FileSystem files, Path folder) throws IOException {
    for (int k = moves.size() - 1; k >= 0; k--) {
      if (files.exists(mark(folder, k))) {
        merge(files, child(folder, moves.get(k).to()), child(folder, moves.get(k).from()));
        files.delete(mark(folder, k), false);
      }
    }
  }

  /** Moves the contents of a path into a target that may already hold some of the same files. */
  private static void merge(FileSystem files, Path from, Path to) throws IOException {
    if (!files.exists(from)) {
      return;
    }
    if (!files.exists(to)) {
      files.mkdirs(to.getParent());
      rename(files, from, to);
      return;
    }
    if (files.getFileStatus(from).isDirectory()) {
      for (FileStatus entry : files.listStatus(from)) {
        merge(files, entry.getPath(), child(to, entry.getPath().getName()));
      }
    }
    files.delete(from, false);
  }

  private Path mark(Path folder, int move) {
    return child(folder, marks + "/" + move);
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
