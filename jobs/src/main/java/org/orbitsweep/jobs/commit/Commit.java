package org.orbitsweep.jobs.commit;

import static org.orbitsweep.jobs.commit.ResultFolder.MANIFEST;
import static org.orbitsweep.jobs.commit.ResultFolder.STAGING;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.util.ShutdownHookManager;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.jobs.filesystem.ReversibleMoves;
import org.orbitsweep.jobs.filesystem.ReversibleMoves.Move;
import org.orbitsweep.jobs.parquet.PartFile;
import org.orbitsweep.jobs.scenario.outputs.Outputs;

/**
 * Turns staged files into a result. The part files are first gathered, side by side, into a folder
 * for each table. Each table then appears by one rename of its folder, and the manifest last. The
 * renames are journalled first, so that they can be rolled back if they fail or the process dies.
 */
final class Commit {
  private static final String MOVES = "moves";
  private static final String NEW = STAGING + "/new/";
  private static final String BEGUN = STAGING + "/begun";
  private static final String OLD = STAGING + "/old/";

  /** The names of the files that runs write. A run removes no other file. */
  static final Pattern PART = Pattern.compile("orbitsweep-\\d{5,}\\.parquet");

  /**
   * Hadoop's default. Looking it up would parse all of Hadoop's settings, which takes a third of a
   * small run's time.
   */
  private static final long LONGEST_WAIT_S = 30;

  private final FileSystem files;
  private final Path root;
  private final Staging staging;

  Commit(FileSystem files, Path root, Staging staging) {
    this.files = files;
    this.root = root;
    this.staging = staging;
  }

  void make(List<Table<?>> tables, List<PartFile> parts, String manifest) throws IOException {

    files.mkdirs(new Path(root, OLD));
    List<Move> gathering = new ArrayList<>();
    for (Table<?> table : tables) {
      gathering.addAll(gather(table, parts));
    }
    ReversibleMoves moves = new ReversibleMoves(BEGUN, gathering);
    try (OutputStream out = files.create(new Path(root, NEW + MANIFEST))) {
      out.write(manifest.getBytes(StandardCharsets.UTF_8));
    }
    if (files.exists(new Path(root, MANIFEST))) {
      moves.add(MANIFEST, OLD + MANIFEST);
    }
    Set<String> made = tables.stream().map(Table::name).collect(Collectors.toSet());
    List<String> replaced = new ArrayList<>();
    for (String table :
        Stream.concat(made.stream(), Outputs.tableNames().stream()).distinct().toList()) {
      if (made.contains(table) || list(new Path(root, table)).size() > foreignFiles(table).size()) {
        replaced.add(table);
      }
    }
    // All old tables are moved out before any new table is moved in, so that two runs' tables never
    // stand together.
    for (String table : replaced) {
      if (files.exists(new Path(root, table))) {
        moves.add(table, OLD + table);
      }
    }
    for (String table : replaced) {
      install(table, made.contains(table), moves);
    }
    moves.add(NEW + MANIFEST, MANIFEST);
    staging.writeCheckpoint(MOVES, moves);
    makeOrTakeBack(moves);
  }

  /** Makes the moves, or rolls them back if one fails. Ctrl-C waits for this method to finish. */
  private void makeOrTakeBack(ReversibleMoves moves) throws IOException {
    CompletableFuture<Void> ended = new CompletableFuture<>();
    Runnable waiting = ended::join;
    ShutdownHookManager hooks = ShutdownHookManager.get();
    hooks.addShutdownHook(waiting, Integer.MAX_VALUE, LONGEST_WAIT_S, TimeUnit.SECONDS);
    try {
      moves.make(files, root);
    } catch (IOException e) {
      recover();
      throw e;
    } finally {
      ended.complete(null);
      if (!hooks.isShutdownInProgress()) {
        hooks.removeShutdownHook(waiting);
      }
    }
  }

  /** Makes a table's new folder, and returns the moves that fill it. */
  private List<Move> gather(Table<?> table, List<PartFile> parts) throws IOException {
    List<PartFile> own = parts.stream().filter(part -> part.table().equals(table.name())).toList();
    if (own.isEmpty()) {
      own = List.of(staging.writeEmpty(table));
    }
    files.mkdirs(new Path(root, NEW + table.name()));
    List<Move> moves = new ArrayList<>();
    for (int k = 0; k < own.size(); k++) {
      moves.add(
          new Move(
              STAGING + "/" + own.get(k).name(),
              String.format(Locale.ROOT, "%s%s/orbitsweep-%05d.parquet", NEW, table.name(), k)));
    }
    return moves;
  }

  /** Puts the new folder of a table in place, and carries the user's files over from the old. */
  private void install(String table, boolean isMade, ReversibleMoves moves) throws IOException {
    List<String> foreign = foreignFiles(table);
    if (isMade || !foreign.isEmpty()) {
      files.mkdirs(new Path(root, NEW + table));
      moves.add(NEW + table, table);
    }
    foreign.forEach(name -> moves.add(OLD + table + "/" + name, table + "/" + name));
  }

  /** Rolls back a commit that was begun and not completed. */
  void recover() throws IOException {
    Optional<ReversibleMoves> moves = staging.readCheckpoint(MOVES, ReversibleMoves.class);
    if (moves.isEmpty()) {
      return;
    }
    if (files.exists(new Path(root, NEW + MANIFEST))) {
      moves.get().takeBack(files, root);
    } else {
      // The commit was completed, so there is nothing left to resume.
      files.delete(new Path(staging.folder(), ResultFolder.PROVENANCE), false);
    }
    files.delete(new Path(staging.folder(), MOVES), false);
  }

  List<String> foreignFiles(String table) throws IOException {
    return list(new Path(root, table)).stream()
        .map(file -> file.getPath().getName())
        .filter(name -> !PART.matcher(name).matches())
        .toList();
  }

  List<FileStatus> list(Path folder) throws IOException {
    return files.exists(folder) ? List.of(files.listStatus(folder)) : List.of();
  }
}
