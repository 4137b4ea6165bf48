package org.orbitsweep.jobs.tables;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.orbitsweep.jobs.input.BadInput;

/**
 * The folder of a run.
 *
 * <p>Tasks write into a staging folder, each attempt under its own name, and report their files.
 * Only the reported files are moved into the tables, so a task that runs twice adds nothing. An
 * earlier result stays whole until then, and the manifest comes last.
 */
public final class ResultFolder implements Closeable {
  private static final String MANIFEST = "manifest.json";
  private static final String STAGING = "_orbitsweep-staging";

  /** The names of the files that runs write, and the only ones that they remove. */
  private static final Pattern PART = Pattern.compile("orbitsweep-\\d{5,}\\.parquet");

  private final String shown;
  private final Path root;
  private final Path staging;
  private final Configuration configuration;
  private final FileSystem files;

  /**
   * Checks that a run may write here, without writing anything.
   *
   * @throws BadInput if it may not
   */
  public ResultFolder(String out, boolean overwrite, Configuration configuration)
      throws IOException {
    this.shown = out;
    this.configuration = configuration;
    root = Storage.path(out);
    staging = new Path(root, STAGING);
    files = Storage.of(root, configuration);
    for (Path path = root; path != null; path = path.getParent()) {
      if (files.exists(path) && !files.getFileStatus(path).isDirectory()) {
        throw new BadInput("--out " + out + ": " + path.getName() + " is a file. Name a folder.");
      }
    }
    if (!overwrite && !list(root).isEmpty()) {
      throw new BadInput(
          "--out "
              + out
              + " is not empty. Name another folder, or add --overwrite to replace an earlier result.");
    }
    if (files.exists(new Path(root, MANIFEST)) && !isOurs(new Path(root, MANIFEST))) {
      throw new BadInput(
          "--out "
              + out
              + " holds a "
              + MANIFEST
              + " that no run wrote. Name another folder, or move that file.");
    }
  }

  /** Makes an empty staging folder, and returns it. */
  public Path stagingPath() throws IOException {
    files.delete(staging, true);
    if (!files.mkdirs(staging)) {
      throw new IOException(
          "cannot write to " + shown + ". Check its permissions and the free space.");
    }
    return staging;
  }

  /**
   * Warnings of Parquet files that are not a run's, and that a reader would take as part of a
   * table.
   */
  public List<String> strayFiles(List<Table<?>> tables) throws IOException {
    List<String> warnings = new ArrayList<>();
    for (Table<?> table : tables) {
      for (FileStatus file : list(new Path(root, table.name()))) {
        String name = file.getPath().getName();
        if (name.endsWith(".parquet") && !PART.matcher(name).matches()) {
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
    List<PartFile> all = new ArrayList<>(parts);
    for (Table<?> table : tables) {
      if (parts.stream().noneMatch(part -> part.table().equals(table.name()))) {
        try (TableWriter<?> writer = new Staging(staging, configuration).writer(table, "empty")) {
          all.add(writer.finishEmpty());
        }
      }
    }
    try (OutputStream out = files.create(new Path(staging, MANIFEST))) {
      out.write(manifest.getBytes(StandardCharsets.UTF_8));
    }
    removeEarlierResult();
    Map<String, Integer> counts = new HashMap<>();
    for (PartFile part : all) {
      Path folder = new Path(root, part.table());
      int number = counts.merge(part.table(), 1, Integer::sum) - 1;
      files.mkdirs(folder);
      move(
          part.name(),
          new Path(folder, String.format(Locale.ROOT, "orbitsweep-%05d.parquet", number)));
    }
    move(MANIFEST, new Path(root, MANIFEST));
  }

  /** Removes whatever was staged and not committed. */
  @Override
  public void close() throws IOException {
    files.delete(staging, true);
  }

  private void removeEarlierResult() throws IOException {
    files.delete(new Path(root, MANIFEST), false);
    for (String table : Tables.NAMES) {
      Path folder = new Path(root, table);
      List<FileStatus> held = list(folder);
      List<Path> ours =
          held.stream()
              .map(FileStatus::getPath)
              .filter(path -> PART.matcher(path.getName()).matches())
              .toList();
      for (Path part : ours) {
        files.delete(part, false);
      }
      if (!ours.isEmpty() && ours.size() == held.size()) {
        files.delete(folder, false);
      }
    }
  }

  private void move(String staged, Path target) throws IOException {
    if (!files.rename(new Path(staging, staged), target)) {
      throw new IOException(
          "cannot move " + staged + " to " + target + ". Check the permissions of " + shown + ".");
    }
  }

  private List<FileStatus> list(Path folder) throws IOException {
    return files.exists(folder) ? List.of(files.listStatus(folder)) : List.of();
  }

  private boolean isOurs(Path manifest) throws IOException {
    if (files.getFileStatus(manifest).isDirectory()) {
      return false;
    }
    try (InputStream in = files.open(manifest)) {
      return Manifest.isOurs(new String(in.readNBytes(1024), StandardCharsets.UTF_8));
    }
  }
}
