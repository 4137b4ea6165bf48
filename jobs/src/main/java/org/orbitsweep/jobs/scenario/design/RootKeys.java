package org.orbitsweep.jobs.scenario.design;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.places.SiteKeys;
import org.orbitsweep.jobs.scenario.places.StationKeys;
import org.orbitsweep.jobs.scenario.satellites.DynamicsKeys;
import org.orbitsweep.jobs.scenario.satellites.SatelliteKeys;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;

/** The top-level keys that describe a design. The sweep and the outputs declare their own. */
public final class RootKeys {
  public static final Key<Instant> START = Key.of("start", Types.TIME);
  public static final Key<Duration> DURATION = Key.of("duration", Types.DURATION);
  public static final Key<Instant> END = Key.of("end", Types.TIME);
  public static final Key<Section> EARTH = Key.section("earth", EarthKeys.LAYOUT);
  public static final Key<Section> DYNAMICS = Key.section("dynamics", DynamicsKeys.LAYOUT);
  public static final Key<List<Section>> SATELLITES =
      Key.of(
          "satellites", Types.listOf(SatelliteKeys.LAYOUT.with(Layout.of(OwnVisibilityKeys.KEY))));
  public static final Key<List<Object>> FAILED_SATELLITES =
      Key.of("failed_satellites", IdsOrNames.TYPE);
  public static final Key<List<Section>> SITES = Key.list("sites", SiteKeys.LAYOUT);
  public static final Key<List<Section>> STATIONS =
      Key.of("stations", Types.listOf(StationKeys.LAYOUT));
  public static final Key<List<Object>> ACTIVE_STATIONS =
      Key.of("active_stations", IdsOrNames.TYPE);

  public static final Key<Section> VISIBILITY = Key.section("visibility", VisibilityKeys.LAYOUT);
  public static final Key<Section> ENSEMBLE = Key.of("ensemble", EnsembleKeys.LAYOUT);

  public static final String BESIDE_ENSEMBLE =
      "an ensemble, which has abstract satellites and stations";

  private RootKeys() {}

  public static Window window(Section root, Inputs inputs) {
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
