package org.orbitsweep.jobs.results;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.orbitsweep.jobs.Product;
import org.orbitsweep.jobs.commit.Manifest;
import org.orbitsweep.jobs.commit.ResultFolder;
import org.orbitsweep.jobs.filesystem.Storage;
import org.orbitsweep.jobs.input.BadInput;

/** The folder that a run has finished, on this machine or at a URI. */
public final class StoredResult {
  private final String shown;
  private final Path root;
  private final FileSystem files;
  private final StoredManifest manifest;

  /**
   * Opens a folder.
   *
   * @throws BadInput if it holds no finished result that this version can read
   */
  public StoredResult(String folder) throws IOException {
    shown = folder;
    root = Storage.path(folder);
    files = Storage.of(root, Storage.configuration());
    Path file = new Path(root, ResultFolder.MANIFEST);
    if (!files.exists(file) || !files.getFileStatus(file).isFile()) {
      throw new BadInput(
          caller ->
              "%s has no manifest.json. Name the %s folder of a run, or finish the run with %s."
                  .formatted(BadInput.quote(folder), caller.out(), caller.resume()));
    }
    String place = folder + "/" + ResultFolder.MANIFEST;
    try (InputStream in = files.open(file)) {
      manifest = new StoredManifest(in);
    } catch (JsonProcessingException e) {
      throw new BadInput(place + " is not valid JSON. Run the scenario again.");
    }
    if (!manifest.text("product").equals(Product.NAME)) {
      throw new BadInput(
          caller ->
              place + " was not written by a run. Name the " + caller.out() + " folder of one.");
    }
    if (manifest.number("format_version").orElse(0) != Manifest.FORMAT_VERSION) {
      throw new BadInput(
          place
              + " has the format "
              + BadInput.quote(manifest.text("format_version"))
              + ". Read it with the version that wrote it.");
    }
  }

  public String name() {
    return root.getName();
  }

  public StoredManifest manifest() {
    return manifest;
  }

  public List<String> tables() {
    return manifest.texts("row_counts");
  }

  public boolean has(String table) {
    return tables().contains(table);
  }

  /**
   * Opens a table.
   *
   * @throws BadInput if the run did not write it, or it has changed since
   */
  public StoredTable table(String name) throws IOException {
    if (!has(name)) {
      throw new BadInput(
          shown
              + " has no table "
              + BadInput.quote(name)
              + ". Choose from "
              + String.join(", ", tables())
              + ", or add it to the scenario's outputs.");
    }
    Path folder = new Path(root, name);
    FileStatus[] entries = files.exists(folder) ? files.listStatus(folder) : new FileStatus[0];
    String place = shown + "/" + name;
    List<StoredPart> parts =
        Stream.of(entries)
            .filter(entry -> entry.getPath().getName().matches("[^._].*\\.parquet"))
            .sorted()
            .map(entry -> new StoredPart(files, entry, place + "/" + entry.getPath().getName()))
            .toList();
    if (parts.isEmpty()) {
      throw new BadInput(place + " has no Parquet file. Copy the whole folder, or run again.");
    }
    long rows = parts.stream().mapToLong(StoredPart::rows).sum();
    long expected = (long) manifest.number("row_counts", name).orElse(0);
    if (rows != expected) {
      throw new BadInput(
          place
              + " has "
              + rows
              + " rows, and the run wrote "
              + expected
              + ". Restore its files, remove any others, or run again.");
    }
    return new StoredTable(name, parts, rows);
  }

  /** Writes a file beside the tables, and returns its path as the user would spell it. */
  public String write(String name, String text) throws IOException {
    try (OutputStream out = files.create(new Path(root, name), true)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return shown + (shown.endsWith("/") ? "" : "/") + name;
  }
}
