package org.orbitsweep.jobs.scenario.files;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.orbitsweep.engine.model.Memo;
import org.orbitsweep.jobs.filesystem.ParquetFolder;
import org.orbitsweep.jobs.filesystem.Storage;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.scenario.grid.GridOutline;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Section;

/**
 * Opens the files that a scenario names, and keeps the warnings about them. It keeps their bytes
 * too, so that tasks can read a design without access to the files.
 */
public final class Inputs implements Serializable {
  /** A file as it was read, under its path. */
  private record OpenedFile(String path, byte[] bytes, boolean hasLines) implements Serializable {
    InputFile file() {
      return hasLines ? new InputFile(path, bytes) : InputFile.inMemory(path, bytes);
    }
  }

  private static final int MOST_PARSED = 64;

  private final String scenario;
  private final String workingFolder;
  private final Map<String, OpenedFile> sources =
      Collections.synchronizedMap(new LinkedHashMap<>());

  /** By subject. A mistake that every design repeats, each with its own value, has one subject. */
  private final Map<String, String> warnings = Collections.synchronizedMap(new LinkedHashMap<>());

  private transient ReadObserver observer;
  private transient Memo<Object> parsed = new Memo<>(MOST_PARSED);
  private transient Map<Integer, GridOutline> grids = new ConcurrentSkipListMap<>();

  /** Creates the inputs of the scenario file at a path or URI. */
  public Inputs(String scenario) {
    this(ScenarioSource.ofFile(scenario));
  }

  public Inputs(ScenarioSource source) {
    scenario = source.name;
    workingFolder = source.workingFolder;
    observer = source.observer;
    if (source.text != null) {
      sources.put(
          scenario,
          new OpenedFile(
              scenario, source.text.getBytes(StandardCharsets.UTF_8), source.tables == null));
    }
    if (source.tables != null) {
      source.tables.forEach((name, bytes) -> sources.put(name, new OpenedFile(name, bytes, false)));
    }
  }

  public InputFile openScenario() {
    return sources.computeIfAbsent(scenario, path -> read(path, BadInput::new)).file();
  }

  /** Opens the file that a key names, relative to the scenario. */
  public InputFile open(Section section, Key<String> key) {
    try {
      return sources
          .computeIfAbsent(
              section.get(key),
              path -> read(Storage.beside(scenario, path), section.place(key)::error))
          .file();
    } catch (IllegalArgumentException e) {
      throw section
          .place(key)
          .error(
              key.name() + " " + BadInput.quote(section.get(key)) + " is not a path. Correct it.");
    }
  }

  private OpenedFile read(String path, Function<String, BadInput> error) {
    String located =
        workingFolder.isEmpty() || Storage.isUri(path)
            ? path
            : Storage.localPath(workingFolder).resolve(Storage.localPath(path)).toString();
    return new OpenedFile(
        path, observer.observe(located, () -> bytesOf(located, path, error)), true);
  }

  private static byte[] bytesOf(String located, String path, Function<String, BadInput> error) {
    try (InputStream in = ParquetFolder.openFileOrFolder(located, error)) {
      return InputFile.bytesOf(in, path, error);
    } catch (NoSuchFileException | FileNotFoundException e) {
      throw error.apply("there is no file " + path + ". Check the path.");
    } catch (IOException e) {
      throw error.apply(
          path + " cannot be read (" + e.getMessage() + "). Name a file that you may read.");
    }
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    observer = ReadObserver.NONE;
    grids = new ConcurrentSkipListMap<>();
    parsed = new Memo<>(MOST_PARSED);
  }

  /** Parses a file once for each key, so that all designs and entries get the same object. */
  public <T> T once(Object key, Class<T> type, Supplier<T> parser) {
    return type.cast(parsed.get(key, parser::get));
  }

  /** How many files have been read. */
  public int count() {
    return sources.size();
  }

  /** The grids that have been read, by the id of their first site. */
  public Map<Integer, GridOutline> grids() {
    return grids;
  }

  public void warn(String warning) {
    warnOnce(warning, warning);
  }

  /** Keeps a warning, unless there is one on the same subject. */
  public void warnOnce(String subject, String warning) {
    warnings.putIfAbsent(subject, warning);
  }

  public Map<String, String> warningsBySubject() {
    synchronized (warnings) {
      return new LinkedHashMap<>(warnings);
    }
  }

  /** The SHA-256 of each file by the name that it was given, the scenario first. */
  public Map<String, String> hashes() {
    Map<String, String> hashes = new LinkedHashMap<>();
    sources.forEach((name, source) -> hashes.put(name, source.file().sha256()));
    return hashes;
  }

  public List<String> warnings() {
    return warningsBySubject().values().stream().distinct().toList();
  }
}
