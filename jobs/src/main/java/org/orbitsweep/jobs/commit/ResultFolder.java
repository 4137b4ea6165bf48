package org.orbitsweep.jobs.commit;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.jobs.filesystem.FolderLock;
import org.orbitsweep.jobs.filesystem.SideBySide;
import org.orbitsweep.jobs.filesystem.Storage;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Caller;
import org.orbitsweep.jobs.parquet.PartFile;
import org.orbitsweep.jobs.scenario.outputs.Outputs;

/**
 * The result folder of a run, locked against other runs.
 *
 * <p>Tasks write into a staging folder, each attempt under its own name, and report their files.
 * Only the reported files become tables, so a task that runs twice adds nothing. An earlier result
 * stays whole until the commit. If a run fails, its staging folder is kept, and a resumed run
 * starts from it.
 */
public final class ResultFolder implements Closeable {
  public static final String MANIFEST = "manifest.json";
  static final String STAGING = "_orbitsweep-staging";
  private static final String LOCK = "lock";
  static final String PROVENANCE = "provenance";

  private final String shown;
  private final Path root;
  private final FileSystem files;
  private final Staging staging;
  private final Commit commit;
  private @Nullable FolderLock lock;

  public ResultFolder(String out, Configuration configuration) throws IOException {
    shown = out;
    try {
      root = Storage.path(out);
      files = Storage.of(root, configuration);
    } catch (UnsupportedFileSystemException | IllegalArgumentException e) {
      throw refusal("cannot be used: " + e.getMessage() + ".");
    }
    staging = new Staging(new Path(root, STAGING), configuration);
    commit = new Commit(files, root, staging);
  }

  /** Whether a path within a result folder is the manifest, a table or a table's own file. */
  public static boolean isWrittenByRuns(String relative) {
    String[] names = relative.split("/", 2);
    return relative.equals(MANIFEST)
        || (Outputs.tableNames().contains(names[0])
            && (names.length == 1 || Commit.PART.matcher(names[1]).matches()));
  }

  /**
   * Locks the folder and prepares it for a run.
   *
   * @return false if the run is to be resumed but is already complete
   * @throws BadInput if the run may not write here, in which case nothing was written
   */
  public boolean take(Provenance provenance, boolean overwrite, boolean resume) throws IOException {
    try {
      requireFolder(root);
      for (String table : Outputs.tableNames()) {
        requireFolder(new Path(root, table));
      }
      return takeFolder(provenance, overwrite, resume);
    } catch (IOException failure) {
      refuseFileAmongParents(failure);
      throw failure;
    }
  }

  private boolean takeFolder(Provenance provenance, boolean overwrite, boolean resume)
      throws IOException {
    boolean staged = files.exists(staging.folder());
    if (staged) {
      lock();
      commit.recover();
    }
    Optional<Provenance> unfinished =
        staged ? staging.readCheckpoint(PROVENANCE, Provenance.class) : Optional.empty();
    if (resume && unfinished.isPresent()) {
      refuseChange(provenance, unfinished.get());
      return true;
    }
    Optional<Provenance> finished = finished();
    if (resume && !overwrite && finished.isPresent()) {
      refuseChange(provenance, finished.get());
      return false;
    }
    if (!overwrite && unfinished.isPresent()) {
      throw refusal(
          caller ->
              "holds an unfinished run. Add %s to finish it, or %s to start again."
                  .formatted(caller.resume(), caller.overwrite()));
    }
    if (!overwrite && commit.list(root).size() > (staged ? 1 : 0)) {
      throw refusal(
          caller ->
              "is not empty. Name another folder, or add %s to replace an earlier result."
                  .formatted(caller.overwrite()));
    }
    begin(provenance, staged);
    return true;
  }

  private void requireFolder(Path path) throws IOException {
    if (files.exists(path) && !files.getFileStatus(path).isDirectory()) {
      throw refusal(
          "needs a folder where the file "
              + path.getName()
              + " is. Name another folder, or move that file.");
    }
  }

  /**
   * Looks at the parents only to explain a failure, since an S3 role that may write the folder is
   * often not allowed to list them.
   */
  private void refuseFileAmongParents(IOException failure) {
    for (Path parent = root.getParent(); parent != null; parent = parent.getParent()) {
      try {
        requireFolder(parent);
      } catch (IOException cannotBeSeen) {
        failure.addSuppressed(cannotBeSeen);
      }
    }
  }

  private void lock() throws IOException {
    lock =
        FolderLock.take(files, new Path(staging.folder(), LOCK))
            .orElseThrow(
                () ->
                    refusal(
                        "is being written by another run. Wait for it, or name another folder."));
  }

  private Optional<Provenance> finished() throws IOException {
    Path manifest = new Path(root, MANIFEST);
    if (!files.exists(manifest)) {
      return Optional.empty();
    }
    try (InputStream in = files.open(manifest)) {
      return Optional.of(
          Manifest.provenance(in)
              .orElseThrow(
                  () ->
                      refusal(
                          "holds a "
                              + MANIFEST
                              + " that no run wrote. Name another folder, or move that file.")));
    }
  }

  private void refuseChange(Provenance now, Provenance earlier) {
    Optional<String> change = now.changeSince(earlier);
    if (change.isPresent()) {
      throw refusal(
          caller ->
              "cannot be resumed: %s. Undo that, or start again with %s in place of %s."
                  .formatted(change.get(), caller.overwrite(), caller.resume()));
    }
  }

  private void begin(Provenance provenance, boolean locked) throws IOException {
    if (!locked) {
      files.mkdirs(staging.folder());
      lock();
    }
    clearStaging();
    staging.writeCheckpoint(PROVENANCE, provenance);
  }

  /**
   * Deletes the provenance first. If the deletion is then interrupted, what is left cannot be taken
   * for a run to resume.
   */
  private void clearStaging() throws IOException {
    files.delete(new Path(staging.folder(), PROVENANCE), false);
    List<Path> entries =
        commit.list(staging.folder()).stream()
            .map(FileStatus::getPath)
            .filter(path -> !path.getName().equals(LOCK))
            .toList();
    SideBySide.forEach(entries, path -> files.delete(path, true));
  }

  private BadInput refusal(String reason) {
    return refusal(caller -> reason);
  }

  private BadInput refusal(Caller.Message reason) {
    return new BadInput(caller -> caller.resultFolder(shown) + " " + reason.messageFor(caller));
  }

  public Staging staging() {
    return staging;
  }

  /** Warns of Parquet files that no run wrote, and that a reader would take as part of a table. */
  public List<String> strayFiles(List<Table<?>> tables) throws IOException {
    List<String> warnings = new ArrayList<>();
    for (Table<?> table : tables) {
      for (String name : commit.foreignFiles(table.name())) {
        if (name.endsWith(".parquet")) {
          warnings.add(
              table.name()
                  + "/"
                  + name
                  + " was not written by a run. It is kept, and readers will take it as part of the table.");
        }
      }
    }
    return warnings;
  }

  /** Replaces any earlier result with the given tables and manifest. */
  public void commit(List<Table<?>> tables, List<PartFile> parts, String manifest)
      throws IOException {
    if (lock == null || !lock.isHeld()) {
      throw new IOException("another run has taken " + shown + " over");
    }
    commit.make(tables, parts, manifest);
    clearStaging();
  }

  /** Releases the lock, and removes the staging folder unless that folder holds a run to resume. */
  @Override
  public void close() throws IOException {
    if (lock == null) {
      return;
    }
    try (FolderLock held = lock) {
      if (!held.isHeld() || staging.readCheckpoint(PROVENANCE, Provenance.class).isPresent()) {
        return;
      }
      clearStaging();
    }
    files.delete(staging.folder(), true);
  }
}
