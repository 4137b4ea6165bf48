package org.orbitsweep.jobs.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.InputFile;

/** Reads a scenario, its sweep and every file that it names. */
public final class ScenarioReader {
  /** The keys of a site that do not say where it is or what it is called, and so may be swept. */
  private static final List<String> SWEPT_SITE_KEYS =
      List.of("min_elevation_deg", "weight", "horizon");

  private ScenarioReader() {}

  public static String jsonSchema() {
    return JsonSchema.of(RootKeys.LAYOUT);
  }

  public static Scenario read(Path path) {
    return read(path.toString());
  }

  /**
   * Takes a path or a URI.
   *
   * @throws BadInput at the first fault, unless that only makes some designs of a sweep impossible
   */
  public static Scenario read(String path) {
    Inputs inputs = new Inputs(path);
    InputFile file = inputs.openScenario();
    Node document = Yaml.parse(file, inputs::warn);
    file.warnOfGuess(inputs::warn);
    RootKeys.LAYOUT.read("the scenario", document);
    Map<String, Node.Entry> members = new LinkedHashMap<>(((Node.Mapping) document).members());
    Node.Entry swept = members.remove(RootKeys.SWEEP.name());
    Node.Mapping written = new Node.Mapping(members, document.place());
    List<Figure> figures =
        members.containsKey(RootKeys.ENSEMBLE.name()) ? EnsembleFigures.ALL : CoverageFigures.ALL;
    Sweep sweep =
        swept == null
            ? Sweep.NONE
            : SweepKeys.read(swept.value(), figures.stream().map(Figure::name).toList());
    checkReferences(written, sweep);

    Designs designs = new Designs(written, sweep, inputs);
    TreeMap<Integer, String> impossible = new TreeMap<>();
    Set<Output> outputs = EnumSet.noneOf(Output.class);
    boolean hasSensors = false;
    Design first = null;
    Map<String, Object> resolved = Map.of();
    for (int id = 0; id < sweep.size(); id++) {
      try {
        if (first == null) {
          resolved = designs.resolve(id);
        }
        Design design = designs.get(id);
        outputs.addAll(design.outputs());
        hasSensors |= design.hasSensors();
        first = first == null ? design : first;
      } catch (BadInput fault) {
        impossible.put(id, Objects.requireNonNull(fault.getMessage()));
      }
    }
    if (first == null) {
      throw new BadInput(
          impossible.firstEntry().getValue()
              + (sweep.size() > 1 ? " No design of the sweep is possible." : ""));
    }
    List<String> warnings = new ArrayList<>(inputs.warnings());
    if (!impossible.isEmpty()) {
      warnings.add(
          impossible.size()
              + " of the designs cannot exist. The summary's column error says why, such as: "
              + impossible.firstEntry().getValue());
    }
    return new Scenario(
        designs,
        sweep,
        first,
        impossible,
        figures,
        outputs,
        hasSensors,
        swept == null ? resolved : restore(resolved, document),
        inputs.hashes(),
        warnings);
  }

  private static Map<String, Object> restore(Map<String, Object> resolved, Node document) {
    Map<String, Object> restored = new LinkedHashMap<>();
    ((Map<?, ?>) References.restore(resolved, document))
        .forEach((key, value) -> restored.put(key.toString(), value));
    return restored;
  }

  private static void checkReferences(Node.Mapping written, Sweep sweep) {
    Map<String, SourceLine> references = References.within(written);
    List<String> defined = sweep.parameters().stream().map(Parameter::name).toList();
    references.forEach(
        (name, place) -> {
          if (!defined.contains(name)) {
            throw place.error(
                "$"
                    + name
                    + " is not defined. "
                    + (defined.isEmpty()
                        ? "Give it values under sweep: parameters."
                        : Spelling.advice(name, defined)));
          }
        });
    for (Parameter parameter : sweep.parameters()) {
      if (!references.containsKey(parameter.name())) {
        throw parameter
            .place()
            .error(
                "the parameter "
                    + parameter.name()
                    + " is never used. Write $"
                    + parameter.name()
                    + " for a value, or remove it.");
      }
    }
    Node.Entry sites = written.members().get(RootKeys.SITES.name());
    if (sites != null) {
      (sites.value() instanceof Node.Items list ? list.items() : List.of(sites.value()))
          .forEach(ScenarioReader::refuseSweptPlace);
    }
  }

  private static void refuseSweptPlace(Node entry) {
    Node fixed = entry;
    if (entry instanceof Node.Mapping mapping) {
      Map<String, Node.Entry> members = new LinkedHashMap<>(mapping.members());
      SWEPT_SITE_KEYS.forEach(members::remove);
      fixed = new Node.Mapping(members, entry.place());
    }
    References.within(fixed)
        .forEach(
            (name, place) -> {
              throw place.error(
                  "$"
                      + name
                      + " would change the sites, which all designs share. Of a site, sweep only "
                      + String.join(", ", SWEPT_SITE_KEYS)
                      + ".");
            });
  }
}
