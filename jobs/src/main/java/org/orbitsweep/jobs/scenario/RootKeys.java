package org.orbitsweep.jobs.scenario;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.Range;

/** The keys at the top level of a scenario. */
final class RootKeys {
  static final Key<Instant> START = Key.of("start", Types.TIME);
  static final Key<Duration> DURATION = Key.of("duration", Types.DURATION);
  static final Key<Instant> END = Key.of("end", Types.TIME);
  static final Key<Section> EARTH = Key.section("earth", EarthKeys.LAYOUT);
  static final Key<Section> DYNAMICS = Key.section("dynamics", DynamicsKeys.LAYOUT);
  static final Key<List<Section>> SATELLITES =
      Key.of("satellites", Types.listOf(SatelliteKeys.LAYOUT));
  static final Key<List<Section>> SITES = Key.list("sites", SiteKeys.LAYOUT);
  static final Key<Section> SWEEP = Key.of("sweep", SweepKeys.LAYOUT);

  static final Key<Section> VISIBILITY = Key.section("visibility", VisibilityKeys.LAYOUT);
  static final Key<Section> ENSEMBLE = Key.of("ensemble", EnsembleKeys.LAYOUT);

  static final Key<Integer> MIN_SATELLITES =
      Key.of("min_satellites", Types.integer(Range.of(1, InputLimits.SATELLITES)), "1");
  static final Key<Section> COVERAGE = Key.section("coverage", Layout.of(MIN_SATELLITES));

  private static final ValueType<Output> OUTPUT = Types.choice(List.of(Output.values()));
  private static final Key<List<Output>> OUTPUTS =
      Key.list("outputs", OUTPUT, "passes", "coverage");
  private static final Key<List<Output>> ENSEMBLE_OUTPUTS =
      Key.list("outputs", OUTPUT, "ensemble_passes");

  /** The section that sets the step of a table of samples. */
  private record Sampling(Output output, Key<Double> step, Key<Section> section) {
    static Sampling of(Output output, double least, String fallback) {
      Key<Double> step = Key.of("step_s", Types.number(Range.of(least, 1e9)), fallback);
      return new Sampling(output, step, Key.section(output.table(), Layout.of(step)));
    }
  }

  // Samples of sites are held for an hour at a time, so they cannot be as fine as the others.
  private static final List<Sampling> SAMPLINGS =
      List.of(
          Sampling.of(Output.ELEVATION, 0.1, "60"),
          Sampling.of(Output.EPHEMERIS, 0.001, "60"),
          Sampling.of(Output.TRACKS, 0.001, "10"),
          Sampling.of(Output.DOP, 1, "300"),
          Sampling.of(Output.SWATHS, 0.001, "60"));

  static final Layout LAYOUT =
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
              OUTPUTS,
              SWEEP,
              ENSEMBLE)
          .with(Layout.of(SAMPLINGS.stream().map(Sampling::section).toArray(Key<?>[]::new)));

  private RootKeys() {}

  static Set<Output> outputs(Section root) {
    boolean ensemble = root.has(ENSEMBLE);
    List<Output> outputs = root.get(ensemble ? ENSEMBLE_OUTPUTS : OUTPUTS);
    for (Output output : outputs) {
      if (!output.suits(ensemble)) {
        throw root.place(OUTPUTS)
            .error(
                "the output "
                    + output.table()
                    + (ensemble
                        ? " is not made by an ensemble. Choose from ensemble_passes and tracks."
                        : " needs an ensemble. Add one, or ask for passes."));
      }
    }
    return Set.copyOf(outputs);
  }

  /** The step of each table of samples, in microseconds. */
  static Map<Output, Long> steps(Section root) {
    Map<Output, Long> steps = new EnumMap<>(Output.class);
    SAMPLINGS.forEach(
        table ->
            steps.put(
                table.output(), Math.round(root.get(table.section()).get(table.step()) * 1e6)));
    return steps;
  }

  static Window window(Section root, Inputs inputs) {
    Instant start = root.get(START).truncatedTo(ChronoUnit.MICROS);
    Key<?> length = root.oneOf(DURATION, END);
    Duration span = root.has(END) ? Duration.between(start, root.get(END)) : root.get(DURATION);
    if (span.compareTo(Duration.ofMillis(1)) < 0) {
      throw root.error(
          length, "leaves no time after the start, " + start + ". Give a longer window.");
    }
    if (span.compareTo(InputLimits.SPAN) > 0) {
      throw root.error(
          length,
          "is over the limit of " + InputLimits.SPAN.toDays() + " days. Give a shorter window.");
    }
    LeapSeconds leapSeconds = EarthKeys.leapSeconds(root.get(EARTH), inputs);
    return root.has(END)
        ? Window.between(start, root.get(END), leapSeconds)
        : new Window(start, span.toNanos() / 1000, leapSeconds);
  }
}
