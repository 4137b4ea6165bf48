package org.orbitsweep.jobs.scenario;

import static org.orbitsweep.jobs.scenario.RootKeys.COVERAGE;
import static org.orbitsweep.jobs.scenario.RootKeys.DURATION;
import static org.orbitsweep.jobs.scenario.RootKeys.DYNAMICS;
import static org.orbitsweep.jobs.scenario.RootKeys.EARTH;
import static org.orbitsweep.jobs.scenario.RootKeys.END;
import static org.orbitsweep.jobs.scenario.RootKeys.ENSEMBLE;
import static org.orbitsweep.jobs.scenario.RootKeys.LAYOUT;
import static org.orbitsweep.jobs.scenario.RootKeys.MIN_SATELLITES;
import static org.orbitsweep.jobs.scenario.RootKeys.SATELLITES;
import static org.orbitsweep.jobs.scenario.RootKeys.SITES;
import static org.orbitsweep.jobs.scenario.RootKeys.START;
import static org.orbitsweep.jobs.scenario.RootKeys.VISIBILITY;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.ensemble.Ensemble;
import org.orbitsweep.engine.model.SatelliteDefinition;
import org.orbitsweep.engine.model.SiteCatalogue;

/**
 * Reads the designs of one scenario, and reads again only the parts whose parameters have changed.
 */
final class DesignReader {
  private final Node.Mapping written;
  private final Inputs inputs;
  private final Set<String> warnedKeys = ConcurrentHashMap.newKeySet();

  /** The parameters that are used under each top-level key. */
  private final Map<String, Set<String>> used = new HashMap<>();

  private final Memo<Window> windows = new Memo<>();
  private final Memo<Optional<EarthOrientation>> orientations = new Memo<>();
  private final Memo<List<SatelliteDefinition>> fleets = new Memo<>();
  private final Memo<SiteCatalogue> grounds = new Memo<>();
  private final Memo<Environment> worlds = new Memo<>();

  DesignReader(Node.Mapping written, Inputs inputs) {
    this.written = written;
    this.inputs = inputs;
    written
        .members()
        .forEach((key, member) -> used.put(key, References.within(member.value()).keySet()));
  }

  Design read(int id, Map<String, Node> values) {
    Section root = root(values);
    Design design = read(id, values, root, true);
    root.reportWarnings(warnedKeys, inputs::warn);
    return design;
  }

  /** What is read for a design. Every part is read again, since that is what records it. */
  Map<String, Object> resolve(int id, Map<String, Node> values) {
    Section root = root(values);
    read(id, values, root, false);
    root.reportWarnings(warnedKeys, inputs::warn);
    return root.used();
  }

  private Section root(Map<String, Node> values) {
    Map<String, Node.Entry> members = new LinkedHashMap<>(written.members());
    members.replaceAll(
        (key, member) ->
            used.getOrDefault(key, Set.of()).isEmpty()
                ? member
                : new Node.Entry(member.place(), References.bind(member.value(), values)));
    return LAYOUT.read("the scenario", new Node.Mapping(members, written.place()));
  }

  private Design read(int id, Map<String, Node> values, Section root, boolean remembered) {
    List<Object> setting = key(values, START, DURATION, END, EARTH);
    Window window = windows.get(setting, () -> RootKeys.window(root, inputs), remembered);
    Section earth = root.get(EARTH);
    Ellipsoid shape = EarthKeys.shape(earth);
    Optional<EarthOrientation> orientation =
        orientations.get(setting, () -> EarthKeys.orientation(earth, window, inputs), remembered);
    Set<Output> outputs = RootKeys.outputs(root);
    Ensemble ensemble = null;
    List<SatelliteDefinition> members = List.of();
    SiteCatalogue ground = SiteCatalogue.NONE;
    if (root.has(ENSEMBLE)) {
      root.forbid(
          "an ensemble, which has abstract satellites and stations", SATELLITES, SITES, COVERAGE);
      ensemble = EnsembleKeys.read(root, window, shape, inputs);
    } else {
      members =
          fleets.get(
              List.of(setting, key(values, DYNAMICS, SATELLITES)),
              () -> members(root, window, shape),
              remembered);
      ground =
          grounds.get(
              List.of(shape, key(values, SITES)),
              () -> SiteKeys.read(root.get(SITES), shape, inputs),
              remembered);
      if (ground.sites().size() == 0
          && (outputs.isEmpty() || outputs.stream().anyMatch(Output::needsSites))) {
        throw root.place(SITES)
            .error(
                "the scenario has no sites. Add some, or ask only for outputs that need none: ephemeris, eclipses and swaths.");
      }
    }
    return new Design(
        id,
        window,
        shape,
        orientation.orElse(EarthOrientation.NONE),
        members,
        ground,
        ensemble,
        root.get(VISIBILITY).get(VisibilityKeys.MASK),
        VisibilityKeys.read(root.get(VISIBILITY)),
        ensemble == null ? root.get(COVERAGE).get(MIN_SATELLITES) : 1,
        outputs,
        RootKeys.steps(root));
  }

  private List<SatelliteDefinition> members(Section root, Window window, Ellipsoid shape) {
    List<SatelliteDefinition> members =
        new SatelliteKeys(window, shape, root.get(DYNAMICS), inputs).read(root.get(SATELLITES));
    if (members.isEmpty()) {
      throw root.error(
          SATELLITES, "is an empty list. Add an entry with an orbit, a state or a file.");
    }
    return members;
  }

  /** The values that the parts under some keys depend on. */
  private List<Object> key(Map<String, Node> values, Key<?>... keys) {
    return Stream.of(keys)
        .flatMap(key -> used.getOrDefault(key.name(), Set.of()).stream())
        .<Object>map(values::get)
        .toList();
  }

  Environment world(Design design) {
    List<Double> reach = design.reach();
    Ensemble ensemble = design.ensemble();
    Window window =
        ensemble == null ? design.window() : ensemble.searched(design.window(), design.shape());
    return worlds.get(
        List.of(window, design.shape(), design.orientation(), reach),
        () ->
            new Environment(
                window,
                design.shape(),
                new EarthRotation(window, design.orientation(), reach.get(0), reach.get(1))),
        true);
  }
}
