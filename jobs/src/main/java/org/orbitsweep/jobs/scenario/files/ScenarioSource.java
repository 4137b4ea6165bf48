package org.orbitsweep.jobs.scenario.files;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.scenario.schema.Node;
import org.orbitsweep.jobs.scenario.schema.Yaml;

/** Where a scenario comes from: a file, a text, or a program's own values and tables. */
public final class ScenarioSource {
  private static final String NO_FILE = "<scenario>";

  /** The scenario's path or URI, beside which the files that it names are looked for. */
  final String name;

  /** The base of relative paths, or "" for the JVM's working folder. */
  final String workingFolder;

  /** The scenario's text, or null if the scenario is read from its file. */
  final @Nullable String text;

  /** The bytes of each table by its name, or null unless the text is a program's values. */
  final @Nullable Map<String, byte[]> tables;

  final ReadObserver observer;

  private ScenarioSource(
      String name,
      String workingFolder,
      @Nullable String text,
      @Nullable Map<String, byte[]> tables,
      ReadObserver observer) {
    this.observer = observer;
    this.name = name;
    this.workingFolder = workingFolder;
    this.text = text;
    this.tables = tables;
  }

  /** The scenario in the file at a path or URI. */
  public static ScenarioSource ofFile(String path) {
    return new ScenarioSource(path, "", null, null, ReadObserver.NONE);
  }

  /** A scenario given as YAML or JSON text. Messages cite its lines. */
  public static ScenarioSource ofText(String text) {
    return new ScenarioSource(NO_FILE, "", text, null, ReadObserver.NONE);
  }

  /**
   * A scenario given as a program's values in JSON. Messages cite keys and not lines, since the
   * user has not seen the text.
   *
   * @param tables the bytes of each table, by the name that stands for it in the JSON
   */
  public static ScenarioSource ofValues(String json, Map<String, byte[]> tables) {
    return new ScenarioSource(NO_FILE, "", json, new LinkedHashMap<>(tables), ReadObserver.NONE);
  }

  /** A copy whose relative paths start from a folder on this machine. */
  public ScenarioSource from(String folder) {
    return new ScenarioSource(name, folder, text, tables, observer);
  }

  /** A copy whose files are read through an observer, also those first read during the run. */
  public ScenarioSource observedBy(ReadObserver observer) {
    return new ScenarioSource(name, workingFolder, text, tables, observer);
  }

  public String name() {
    return name;
  }

  /**
   * Parses the scenario.
   *
   * @param freelyNamed the top-level key under which the user chooses the names, so that {@code
   *     table} has no special meaning there
   */
  public Node parse(InputFile file, String freelyNamed, Consumer<String> warnings) {
    return tables == null
        ? Yaml.parse(file, warnings)
        : KeyedValues.parse(file, tables.keySet(), freelyNamed);
  }
}
