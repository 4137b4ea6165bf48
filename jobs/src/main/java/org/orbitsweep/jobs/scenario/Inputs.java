package org.orbitsweep.jobs.scenario;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.InputFile;

/** Opens the files that a scenario names, and keeps their hashes and the warnings about them. */
final class Inputs {
  private final Path scenario;
  private final Map<String, String> hashes = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  Inputs(Path scenario) {
    this.scenario = scenario;
  }

  InputFile openScenario() {
    InputFile file = InputFile.read(scenario, BadInput::new);
    hashes.put(scenario.getFileName().toString(), file.sha256());
    return file;
  }

  /** Opens the file that a key names, relative to the scenario. */
  InputFile open(Section section, Key<String> key) {
    Path path;
    try {
      path = scenario.resolveSibling(section.get(key));
    } catch (InvalidPathException e) {
      throw section.error(key, "is not a path: " + e.getReason() + ". Correct it.");
    }
    InputFile file = InputFile.read(path, section.place(key)::error);
    hashes.put(section.get(key), file.sha256());
    return file;
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  Map<String, String> hashes() {
    return hashes;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
