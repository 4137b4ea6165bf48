package org.orbitsweep.jobs.scenario;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.jobs.input.Limits;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.Site;

/** The top level of a scenario. */
public final class ScenarioReader {
  private static final Key<Instant> START = Key.of("start", Types.TIME);
  private static final Key<Duration> DURATION = Key.of("duration", Types.DURATION);
  private static final Key<Instant> END = Key.of("end", Types.TIME);
  private static final Key<Section> EARTH = Key.section("earth", EarthKeys.LAYOUT);
  private static final Key<Section> DYNAMICS = Key.section("dynamics", DynamicsKeys.LAYOUT);
  private static final Key<List<Section>> SATELLITES =
      Key.of("satellites", Types.listOf(SatelliteKeys.LAYOUT));
  private static final Key<List<Section>> SITES = Key.list("sites", SiteKeys.LAYOUT);

  private static final Key<Double> MASK =
      Key.of("min_elevation_deg", Types.number(Site.ELEVATION), "0");
  private static final Key<Section> VISIBILITY =
      Key.section(
          "visibility",
          Layout.of(MASK).reserving("max_range_km", "sun_elevation_deg", "satellite_lit"));

  private static final Key<Integer> MIN_SATELLITES =
      Key.of("min_satellites", Types.integer(Range.of(1, Limits.SATELLITES)), "1");
  private static final Key<Section> COVERAGE = Key.section("coverage", Layout.of(MIN_SATELLITES));

  private static final Key<Double> STEP = Key.of("step_s", Types.number(Range.of(0.1, 1e9)), "60");
  private static final Key<Double> FINE_STEP =
      Key.of("step_s", Types.number(Range.of(0.001, 1e9)), "60");
  private static final Key<Section> ELEVATION = Key.section("elevation", Layout.of(STEP));
  private static final Key<Section> EPHEMERIS = Key.section("ephemeris", Layout.of(FINE_STEP));

  private static final Key<List<Output>> OUTPUTS =
      Key.list(
          "outputs",
          Types.choice(List.of(Output.values()), "tracks", "eclipses", "dop", "ensemble_passes"),
          "passes",
          "coverage");

  private static final Layout LAYOUT =
      Layout.of(
              START,
              DURATION,
              END,
              EARTH,
              DYNAMICS,
              SATELLITES,
              SITES,
              VISIBILITY,
              COVERAGE,
              ELEVATION,
              EPHEMERIS,
              OUTPUTS)
          .reserving("sweep", "ensemble", "tracks", "dop");

  private ScenarioReader() {}

  /**
   * Reads a scenario and every file that it names.
   *
   * @throws BadInput at the first fault
   */
  public static Scenario read(Path path) {
    Inputs inputs = new Inputs(path);
    Section root = LAYOUT.read("the scenario", Yaml.parse(inputs.openScenario()));
    Window window = window(root);
    Section earth = root.get(EARTH);
    Ellipsoid shape = EarthKeys.shape(earth);
    Optional<EarthOrientation> orientation = EarthKeys.orientation(earth, window, inputs);
    List<Member> members =
        new SatelliteKeys(window, shape, root.get(DYNAMICS), inputs).read(root.get(SATELLITES));
    if (members.isEmpty()) {
      throw root.error(
          SATELLITES, "is an empty list. Add an entry with an orbit, a state or a file.");
    }
    SiteKeys sites = new SiteKeys(shape, inputs);
    root.get(SITES).forEach(sites::read);
    Design design =
        new Design(
            0,
            window,
            shape,
            orientation.orElse(EarthOrientation.NONE),
            members,
            root.get(VISIBILITY).get(MASK),
            root.get(COVERAGE).get(MIN_SATELLITES),
            Math.round(root.get(ELEVATION).get(STEP) * 1e6),
            Math.round(root.get(EPHEMERIS).get(FINE_STEP) * 1e6));
    Set<Output> outputs = Set.copyOf(root.get(OUTPUTS));
    Sites places = sites.sites();
    checkSites(root, places, outputs);
    return new Scenario(
        design,
        places,
        sites.names(),
        outputs,
        root.used(),
        inputs.hashes(),
        orientation.isPresent(),
        inputs.warnings());
  }

  private static Window window(Section root) {
    Instant start = root.get(START).truncatedTo(ChronoUnit.MICROS);
    Key<?> length = root.oneOf(DURATION, END);
    Duration span = root.has(END) ? Duration.between(start, root.get(END)) : root.get(DURATION);
    if (span.compareTo(Duration.ofMillis(1)) < 0) {
      throw root.error(
          length, "leaves no time after the start, " + start + ". Give a longer window.");
    }
    if (span.compareTo(Limits.SPAN) > 0) {
      throw root.error(
          length, "is over the limit of " + Limits.SPAN.toDays() + " days. Give a shorter window.");
    }
    return root.has(END)
        ? Window.between(start, root.get(END), LeapSeconds.BUILT_IN)
        : new Window(start, span.toNanos() / 1000, LeapSeconds.BUILT_IN);
  }

  private static void checkSites(Section root, Sites sites, Set<Output> outputs) {
    if (sites.size() == 0 && !outputs.equals(Set.of(Output.EPHEMERIS))) {
      throw root.place(SITES)
          .error("the scenario has no sites. Add some, or ask only for outputs: [ephemeris].");
    }
    if (sites.size() > 0 && Arrays.stream(sites.weight()).allMatch(weight -> weight == 0)) {
      throw root.place(SITES)
          .error("every site has weight 0, so no mean can be taken. Give one a weight.");
    }
  }
}
