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

  /** What relative paths start from, or "" for the JVM's own working folder. */
  final String workingFolder;

  /** The scenario, unless it is to be read from its file. */
  final @Nullable String text;

  /** Null unless the text is a program's values. */
  final @Nullable Map<String, byte[]> tables;

  private ScenarioSource(
      String name,
      String workingFolder,
      @Nullable String text,
      @Nullable Map<String, byte[]> tables) {
    this.name = name;
    this.workingFolder = workingFolder;
    this.text = text;
    this.tables = tables;
  }

  /** Takes a path or a URI. */
  public static ScenarioSource ofFile(String path) {
    return new ScenarioSource(path, "", null, null);
  }

  /** Takes YAML or JSON. Messages name its lines. */
  public static ScenarioSource ofText(String text) {
    return new ScenarioSource(NO_FILE, "", text, null);
  }

  /**
   * Takes a program's values as JSON. Messages name the keys, since no one has seen the text.
   *
   * @param tables the bytes of each table, by the name that stands for it in the JSON
   */
  public static ScenarioSource ofValues(String json, Map<String, byte[]> tables) {
    return new ScenarioSource(NO_FILE, "", json, new LinkedHashMap<>(tables));
  }

  /** The same, with relative paths starting from a folder on this machine. */
  public ScenarioSource from(String folder) {
    return new ScenarioSource(name, folder, text, tables);
  }

  public String name() {
    return name;
  }

  /** Takes the top-level key under which names are the user's own, so that none means a table. */
  public Node parse(InputFile file, String freelyNamed, Consumer<String> warnings) {
    return tables == null
        ? Yaml.parse(file, warnings)
        : KeyedValues.parse(file, tables.keySet(), freelyNamed);
  }
}
