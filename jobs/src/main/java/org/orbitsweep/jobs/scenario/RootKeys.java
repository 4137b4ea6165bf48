package org.orbitsweep.jobs.scenario;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.jobs.input.InputLimits;

/** The keys at the top level of a scenario, but for those of {@link Outputs}. */
final class RootKeys {
  static final Key<Instant> START = Key.of("start", Types.TIME);
  static final Key<Duration> DURATION = Key.of("duration", Types.DURATION);
  static final Key<Instant> END = Key.of("end", Types.TIME);
  static final Key<Section> EARTH = Key.section("earth", EarthKeys.LAYOUT);
  static final Key<Section> DYNAMICS = Key.section("dynamics", DynamicsKeys.LAYOUT);
  static final Key<List<Section>> SATELLITES =
      Key.of("satellites", Types.listOf(SatelliteKeys.LAYOUT));
  static final Key<List<Object>> FAILED_SATELLITES = Key.of("failed_satellites", IdsOrNames.TYPE);
  static final Key<List<Section>> SITES = Key.list("sites", SiteKeys.LAYOUT);
  static final Key<List<Section>> STATIONS = Key.of("stations", Types.listOf(StationKeys.LAYOUT));
  static final Key<List<Object>> ACTIVE_STATIONS = Key.of("active_stations", IdsOrNames.TYPE);
  static final Key<Section> SWEEP = Key.of("sweep", SweepKeys.LAYOUT);
  static final Key<Section> VISIBILITY = Key.section("visibility", VisibilityKeys.LAYOUT);
  static final Key<Section> ENSEMBLE = Key.of("ensemble", EnsembleKeys.LAYOUT);

  static final String BESIDE_ENSEMBLE = "an ensemble, which has abstract satellites and stations";

  static final Layout LAYOUT =
      Layout.of(
              START,
              DURATION,
              END,
              EARTH,
              DYNAMICS,
              SATELLITES,
              FAILED_SATELLITES,
              SITES,
              STATIONS,
              ACTIVE_STATIONS,
              VISIBILITY,
              SWEEP,
              ENSEMBLE)
          .with(Outputs.LAYOUT);

  private RootKeys() {}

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
