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
 * The files alone do not show whether it was begun, so each step first writes a marker file. The
 * first step may be a group of renames that are made side by side, and each other step is one
 * rename.
 */
public final class ReversibleMoves implements Serializable {
  /** Both paths are relative to the folder, which may itself be moved in the meantime. */
  public record Move(String from, String to) implements Serializable {}

  /** That of version 0.3, so that a commit which it left half done is still rolled back. */
  private static final long serialVersionUID = -7322962162707234508L;

  private final List<Move> moves;

  /** How many of the first moves form the group. */
  private final int grouped;

  private final String marks;

  /**
   * Starts the list with moves that are made side by side.
   *
   * @param marks where the marker files go, relative to the folder
   * @param group every source must exist and no target may. No path of one move may equal or
   *     contain a path of another
   */
  public ReversibleMoves(String marks, List<Move> group) {
    this.marks = marks;
    moves = new ArrayList<>(group);
    grouped = group.size();
  }

  /**
   * Adds a move. Once the earlier moves are made, its source must exist and its target must not.
   */
  public void add(String from, String to) {
    moves.add(new Move(from, to));
  }

  private List<List<Move>> steps() {
    List<List<Move>> steps = new ArrayList<>();
    if (grouped > 0) {
      steps.add(moves.subList(0, grouped));
    }
    moves.stream().skip(grouped).forEach(move -> steps.add(List.of(move)));
    return steps;
  }

  /** Makes the moves. If it throws, no rename is still under way. */
  public void make(FileSystem files, Path folder) throws IOException {
    files.mkdirs(child(folder, marks));
    List<List<Move>> steps = steps();
    for (int k = 0; k < steps.size(); k++) {
      files.create(mark(folder, k), true).close();
      SideBySide.forEach(
          steps.get(k),
          move -> rename(files, child(folder, move.from()), child(folder, move.to())));
    }
  }

  /** Rolls back the moves. If interrupted, this method may be called again. */
  public void takeBack(FileSystem files, Path folder) throws IOException {
    List<List<Move>> steps = steps();
    for (int k = steps.size() - 1; k >= 0; k--) {
      if (files.exists(mark(folder, k))) {
        // A move of the group that was not begun has no target, and is passed over.
        SideBySide.forEach(
            steps.get(k),
            move -> merge(files, child(folder, move.to()), child(folder, move.from())));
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
      List<FileStatus> entries = List.of(files.listStatus(from));
      SideBySide.Operation<FileStatus> mergeEntry =
          entry -> merge(files, entry.getPath(), child(to, entry.getPath().getName()));
      SideBySide.forEach(
          entries.stream().filter(entry -> !entry.isDirectory()).toList(), mergeEntry);
      // Folders go one at a time, so that the threads do not multiply with the depth.
      for (FileStatus entry : entries) {
        if (entry.isDirectory()) {
          mergeEntry.apply(entry);
        }
      }
    }
    files.delete(from, false);
  }

  private Path mark(Path folder, int step) {
    return child(folder, marks + "/" + step);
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
