package org.orbitsweep.jobs.scenario.design;

import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.orbitsweep.engine.access.StationInView;
import org.orbitsweep.engine.model.SiteCatalogue;
import org.orbitsweep.engine.model.StationCatalogue;
import org.orbitsweep.engine.visibility.Constraint;
import org.orbitsweep.engine.visibility.GeostationaryArcAngle;
import org.orbitsweep.engine.visibility.LookSide;
import org.orbitsweep.engine.visibility.MaxElevation;
import org.orbitsweep.engine.visibility.MaxRange;
import org.orbitsweep.engine.visibility.PassDirection;
import org.orbitsweep.engine.visibility.SatelliteLit;
import org.orbitsweep.engine.visibility.SunElevation;
import org.orbitsweep.engine.visibility.Visibility;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.sites.Site;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;
import org.orbitsweep.jobs.scenario.schema.UnitSlips;
import org.orbitsweep.jobs.scenario.schema.ValueType;

/** The section {@code visibility}. */
public final class VisibilityKeys {
  static final Key<Double> MASK = Key.of("min_elevation_deg", Types.number(Site.ELEVATION), "0");
  private static final Key<Double> MAX_ELEVATION =
      Key.of("max_elevation_deg", Types.number(Site.ELEVATION));
  private static final Key<Double> MAX_RANGE =
      Key.of("max_range_km", Types.number(new Range(1, 1e7, "Give it in kilometres.")));
  private static final Key<Double> MIN = Key.of("min", Types.number(Site.ELEVATION), "-90");
  private static final Key<Double> MAX = Key.of("max", Types.number(Site.ELEVATION), "90");
  private static final Key<Section> SUN = Key.section("sun_elevation_deg", Layout.of(MIN, MAX));
  private static final ValueType<Double> INCIDENCE_ANGLE =
      Types.number(new Range(0, 90, "Give it in degrees from the site's vertical."));
  private static final Key<Double> MIN_INCIDENCE = Key.of("min", INCIDENCE_ANGLE);
  private static final Key<Double> MAX_INCIDENCE = Key.of("max", INCIDENCE_ANGLE);
  private static final Key<Section> INCIDENCE =
      Key.of("incidence_deg", Layout.of(MIN_INCIDENCE, MAX_INCIDENCE));
  private static final Key<Boolean> LIT = Key.of("satellite_lit", Types.BOOLEAN, "false");
  private static final Key<PassDirection> DIRECTION =
      Key.of("direction", Types.choice(List.of(PassDirection.values())));
  private static final Key<LookSide> LOOK =
      Key.of("look", Types.choice(List.of(LookSide.values())));
  public static final Key<Boolean> NEEDS_STATION = Key.of("needs_station", Types.BOOLEAN, "false");
  private static final Key<Double> GSO_ANGLE =
      Key.of("min_gso_angle_deg", Types.number(new Range(0, 90, "Give it in degrees.")));

  /**
   * The pass search keeps the arcs of every slab that this duration spans, so the duration is
   * limited.
   */
  private static final Key<Double> MIN_DURATION =
      Key.of(
          "min_duration_s",
          Types.number(new Range(0, 86_400, "Give it in seconds, and a day at most.")));

  private static final String WHOLE_PASSES = "an ensemble, whose figures are those of whole passes";

  static final Layout LAYOUT =
      Layout.of(
          MASK,
          MAX_ELEVATION,
          INCIDENCE,
          MAX_RANGE,
          SUN,
          LIT,
          DIRECTION,
          LOOK,
          NEEDS_STATION,
          GSO_ANGLE,
          MIN_DURATION);

  private VisibilityKeys() {}

  /** The least elevation, at sites without a mask of their own. */
  public static double maskDeg(Section visibility) {
    Optional<Double> ofIncidence = elevationAt(visibility, MAX_INCIDENCE, MASK);
    return ofIncidence.isPresent() ? ofIncidence.get() : visibility.get(MASK);
  }

  /** The key that gives the mask, unless that is the default. */
  static Optional<Key<?>> keyOfMask(Section visibility) {
    if (incidence(visibility, MAX_INCIDENCE).isPresent()) {
      return Optional.of(INCIDENCE);
    }
    return visibility.has(MASK) ? Optional.of(MASK) : Optional.empty();
  }

  /** Whether the section has any key that is mostly given for a radar. */
  static boolean hasKeysOfRadar(Section visibility) {
    return visibility.has(LOOK) || visibility.has(INCIDENCE) || visibility.has(MAX_ELEVATION);
  }

  /**
   * Whether the satellite looks to one side, or cannot look straight down. Without a sensor, a
   * greatest elevation is more likely the keyhole of an antenna on the ground.
   */
  static boolean describesRadar(Section visibility, boolean hasSensors) {
    return visibility.has(LOOK)
        || incidence(visibility, MIN_INCIDENCE).orElse(0.0) > 0
        || (hasSensors && visibility.find(MAX_ELEVATION).orElse(90.0) < 90);
  }

  private static Optional<Double> incidence(Section visibility, Key<Double> end) {
    return visibility.find(INCIDENCE).flatMap(incidence -> incidence.find(end));
  }

  /** The elevation at one end of {@code incidence_deg}, which refuses the key that it replaces. */
  private static Optional<Double> elevationAt(
      Section visibility, Key<Double> end, Key<Double> replaced) {
    Optional<Double> incidence = incidence(visibility, end);
    if (incidence.isPresent() && visibility.has(replaced)) {
      throw visibility.error(
          INCIDENCE,
          "has %s %s, which is an elevation of %s, and %s is %s on line %d. Remove one, or lift whichever is the scenario's, with incidence_deg: null or %4$s: null in the satellite's visibility."
              .formatted(
                  end.name(),
                  Range.plain(incidence.get()),
                  Range.plain(90 - incidence.get()),
                  replaced.name(),
                  Range.plain(visibility.get(replaced)),
                  visibility.place(replaced).line()));
    }
    return incidence.map(degrees -> 90 - degrees);
  }

  /**
   * Lists the cheapest constraints first, so that the costly constraints have fewer intervals to
   * cut.
   *
   * @param active the ids of the active stations
   */
  public static Visibility read(Section visibility, StationCatalogue stations, BitSet active) {
    List<Constraint> constraints = new ArrayList<>();
    sunElevation(visibility.get(SUN)).ifPresent(constraints::add);
    visibility.find(DIRECTION).ifPresent(constraints::add);
    if (visibility.get(LIT)) {
      constraints.add(new SatelliteLit());
    }
    if (visibility.get(NEEDS_STATION)) {
      constraints.add(stationInView(visibility, stations.places(), active));
    }
    visibility.find(LOOK).ifPresent(constraints::add);
    UnitSlips.checkForMetres(visibility, MAX_RANGE);
    visibility.find(MAX_RANGE).ifPresent(km -> constraints.add(new MaxRange(km * 1e3)));
    maxElevation(visibility).ifPresent(constraints::add);
    visibility
        .find(GSO_ANGLE)
        .filter(degrees -> degrees > 0)
        .ifPresent(degrees -> constraints.add(new GeostationaryArcAngle(toRadians(degrees))));
    return new Visibility(constraints, Math.round(visibility.find(MIN_DURATION).orElse(0.0) * 1e6));
  }

  /** Refuses the keys that an ensemble cannot follow, and reads the rest. */
  public static Visibility readForEnsemble(Section visibility) {
    visibility.forbid(
        WHOLE_PASSES, MAX_ELEVATION, DIRECTION, LOOK, NEEDS_STATION, GSO_ANGLE, MIN_DURATION);
    visibility
        .find(INCIDENCE)
        .ifPresent(incidence -> incidence.forbid(WHOLE_PASSES, MIN_INCIDENCE));
    return read(visibility, StationCatalogue.NONE, new BitSet());
  }

  private static Constraint stationInView(
      Section visibility, SiteCatalogue stations, BitSet active) {
    if (stations.sites().size() == 0) {
      throw visibility.error(
          NEEDS_STATION,
          "asks for a ground station in view, but the scenario has none. List the gateways under stations.");
    }
    if (active.isEmpty()) {
      visibility.warn(NEEDS_STATION, "finds no active station, so no site is served.");
    }
    return StationInView.of(
        stations.sites(), stations.horizons(), stations.outages(), active.stream().toArray());
  }

  private static Optional<Constraint> sunElevation(Section sun) {
    if (sun.get(MIN) >= sun.get(MAX)) {
      throw sun.error(MIN, "is not below max, " + Range.plain(sun.get(MAX)) + ". Swap them.");
    }
    return sun.get(MIN) > -90 || sun.get(MAX) < 90
        ? Optional.of(new SunElevation(toRadians(sun.get(MIN)), toRadians(sun.get(MAX))))
        : Optional.empty();
  }

  private static Optional<Constraint> maxElevation(Section visibility) {
    Optional<Double> ofIncidence = elevationAt(visibility, MIN_INCIDENCE, MAX_ELEVATION);
    double degrees = ofIncidence.or(() -> visibility.find(MAX_ELEVATION)).orElse(90.0);
    double mask = maskDeg(visibility);
    boolean isMaskOfIncidence = incidence(visibility, MAX_INCIDENCE).isPresent();
    if (degrees <= mask && (ofIncidence.isPresent() || isMaskOfIncidence)) {
      throw visibility.error(
          INCIDENCE,
          "leaves the elevations from %s up to %s, so nothing is in view. The incidence is 90 less the elevation: make min the smaller, and check any limit on the elevation."
              .formatted(Range.plain(mask), Range.plain(degrees)));
    }
    if (degrees < 90 && degrees <= mask) {
      throw visibility.error(
          MAX_ELEVATION,
          "is not above min_elevation_deg, "
              + Range.plain(mask)
              + ", so nothing is in view. Make it the greater. A radar's elevation is 90 less its incidence.");
    }
    return degrees < 90 ? Optional.of(new MaxElevation(toRadians(degrees))) : Optional.empty();
  }
}
