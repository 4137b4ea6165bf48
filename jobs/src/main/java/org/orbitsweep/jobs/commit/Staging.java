package org.orbitsweep.jobs.commit;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.jobs.filesystem.SideBySide;
import org.orbitsweep.jobs.filesystem.Storage;
import org.orbitsweep.jobs.parquet.ParquetSink;
import org.orbitsweep.jobs.parquet.PartFile;
import org.orbitsweep.jobs.parquet.TableWriter;

/**
 * The folder in which a run keeps its files and checkpoints until the commit. No file here is named
 * like a table's file, so no reader mistakes it for a result.
 */
public final class Staging {

  private static final ObjectInputFilter OUR_CLASSES =
      ObjectInputFilter.Config.createFilter("org.orbitsweep.**;java.util.*;java.lang.*;!*");

  private final Path folder;
  private final Configuration configuration;

  public Staging(Path folder, Configuration configuration) {
    this.folder = folder;
    this.configuration = configuration;
  }

  public Path folder() {
    return folder;
  }

  /** A sink for one task attempt. No other attempt of any task may use the same name. */
  public ParquetSink sink(String attempt) {
    return new ParquetSink(this::create, attempt);
  }

  /** Writes a file that has a table's schema and no row. */
  PartFile writeEmpty(Table<?> table) throws IOException {
    try (TableWriter<?> writer = new TableWriter<>(table, this::create, "empty")) {
      return writer.finishEmpty();
    }
  }

  /** Leaves a checkpoint for a later run of this same version. */
  public void writeCheckpoint(String name, Serializable value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    // Write in one call, because two attempts of a task may write the same checkpoint at once.
    try (OutputStream out = create(name)) {
      bytes.writeTo(out);
    }
  }

  /** Reads a checkpoint. A truncated checkpoint counts as missing. */
  public <T> Optional<T> readCheckpoint(String name, Class<T> type) throws IOException {
    Path path = new Path(folder, name);
    try (InputStream file = Storage.of(path, configuration).open(path);
        ObjectInputStream in = new ObjectInputStream(file)) {
      in.setObjectInputFilter(OUR_CLASSES);
      return Optional.of(in.readObject()).filter(type::isInstance).map(type::cast);
    } catch (FileNotFoundException
        | EOFException
        | ObjectStreamException
        | ClassNotFoundException e) {
      return Optional.empty();
    }
  }

  /** Whether all of the given files are still in the staging folder. */
  public boolean holds(List<PartFile> parts) throws IOException {
    FileSystem files = Storage.of(folder, configuration);
    AtomicBoolean holdsAll = new AtomicBoolean(true);
    SideBySide.forEach(
        parts,
        part -> {
          if (!files.exists(new Path(folder, part.name()))) {
            holdsAll.set(false);
          }
        });
    return holdsAll.get();
  }

  /**
   * Deletes the tables' files that earlier runs left unfinished.
   *
   * @param parts the finished files, which are kept
   * @param run this run's name. Its files are kept too
   */
  public void keepOnly(List<PartFile> parts, String run) throws IOException {
    Set<String> kept = parts.stream().map(PartFile::name).collect(Collectors.toSet());
    FileSystem files = Storage.of(folder, configuration);
    List<String> unfinished =
        Stream.of(files.listStatus(folder))
            .map(entry -> entry.getPath().getName())
            .filter(
                name ->
                    name.endsWith(PartFile.SUFFIX) && !kept.contains(name) && !name.contains(run))
            .toList();
    SideBySide.forEach(unfinished, name -> files.delete(new Path(folder, name), false));
  }

  private FSDataOutputStream create(String name) throws IOException {
    FileSystem files = Storage.of(folder, configuration);
    try {
      return files.create(new Path(folder, name), true);
    } catch (FileNotFoundException e) {
      if (files.exists(folder)) {
        throw e;
      }
      throw new UnsharedFolderException(folder.toUri().getPath());
    }
  }
}
