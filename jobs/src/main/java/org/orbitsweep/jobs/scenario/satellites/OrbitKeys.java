package org.orbitsweep.jobs.scenario.satellites;

import static java.lang.Math.toRadians;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.orbitdesign.SpecialOrbits;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;
import org.orbitsweep.jobs.scenario.schema.ValueType;

/** The section {@code orbit}. */
public final class OrbitKeys {
  enum ElementKind {
    MEAN,
    OSCULATING
  }

  /** The radius of the Earth's Hill sphere, beyond which nothing orbits the Earth. */
  static final double FARTHEST_KM = 1_500_000;

  static final ValueType<Double> ANGLE = Types.number(new Range(-720, 720, "Give it in degrees."));
  static final Key<Instant> EPOCH = Key.of("epoch", Types.TIME);

  private static final Pattern TIME_OF_DAY =
      Pattern.compile("(?i)([01]?\\d|2[0-3]):([0-5]\\d)(?::([0-5]\\d))?(?: ?([ap])m)?");

  /**
   * How far a mean and a true anomaly may disagree. Rounding both to 0.01° stays within this, even
   * in a Molniya orbit.
   */
  private static final double ANOMALIES_AGREE_WITHIN = toRadians(0.05);

  private static final Key<Double> RAAN = Key.of("raan_deg", ANGLE, "0");
  private static final Key<String> LTAN = Key.of("ltan", Types.TEXT);
  private static final Key<String> LTDN = Key.of("ltdn", Types.TEXT);
  private static final Key<Double> MEAN_ANOMALY = Key.of("mean_anomaly_deg", ANGLE, "0");
  private static final Key<Double> TRUE_ANOMALY = Key.of("true_anomaly_deg", ANGLE);
  private static final Key<InertialFrame> FRAME =
      Key.of("frame", Types.choice(List.of(InertialFrame.values()), InertialFrame::name), "TOD");
  public static final Key<ElementKind> ELEMENTS =
      Key.of("elements", Types.choice(List.of(ElementKind.values())), "mean");

  static final Layout ORBIT =
      OrbitShapeKeys.LAYOUT.with(
          Layout.of(RAAN, LTAN, LTDN, MEAN_ANOMALY, TRUE_ANOMALY, EPOCH, FRAME, ELEMENTS));

  private OrbitKeys() {}

  public static OrbitDefinition.Keplerian orbit(Section orbit, Window window, Ellipsoid earth) {
    KeplerianElements ellipse = OrbitShapeKeys.read(orbit, earth);
    Instant epoch = epoch(orbit, window);
    orbit.atMostOneOf(RAAN, LTAN, LTDN);
    if (OrbitShapeKeys.solves(orbit) && orbit.get(ELEMENTS) != ElementKind.MEAN) {
      throw orbit.error(
          ELEMENTS,
          "does not go with sun_synchronous, repeat or frozen, which solve mean elements. Remove it.");
    }
    if ((OrbitShapeKeys.solves(orbit) || orbit.has(LTAN) || orbit.has(LTDN))
        && orbit.get(FRAME) != InertialFrame.TOD) {
      throw orbit.error(
          FRAME,
          "does not go with elements that are solved for, which refer to the true equator. Remove it.");
    }
    double anomaly = meanAnomaly(orbit, ellipse.eccentricity());
    return new OrbitDefinition.Keplerian(
        epoch,
        orbit.get(FRAME),
        ellipse.advanced(raan(orbit, epoch), 0, anomaly),
        orbit.get(ELEMENTS) == ElementKind.MEAN);
  }

  private static double meanAnomaly(Section orbit, double eccentricity) {
    if (!orbit.has(TRUE_ANOMALY)) {
      return toRadians(orbit.get(MEAN_ANOMALY));
    }
    double implied =
        KeplerianElements.meanAnomalyOf(toRadians(orbit.get(TRUE_ANOMALY)), eccentricity);
    if (!orbit.has(MEAN_ANOMALY)) {
      return implied;
    }
    double given = toRadians(orbit.get(MEAN_ANOMALY));
    if (Math.abs(Math.IEEEremainder(given - implied, 2 * Math.PI)) > ANOMALIES_AGREE_WITHIN) {
      throw orbit.error(
          TRUE_ANOMALY,
          "means a mean anomaly of %s°, but mean_anomaly_deg is %s. Keep one."
              .formatted(
                  Range.plain(Math.round(Math.toDegrees(implied) * 1e3) / 1e3),
                  Range.plain(orbit.get(MEAN_ANOMALY))));
    }
    return given;
  }

  /** The right ascension of the ascending node in radians, given or from a node's local time. */
  private static double raan(Section orbit, Instant epoch) {
    if (!orbit.has(LTAN) && !orbit.has(LTDN)) {
      return toRadians(orbit.get(RAAN));
    }
    Key<String> key = orbit.has(LTAN) ? LTAN : LTDN;
    Matcher clock = TIME_OF_DAY.matcher(orbit.get(key));
    if (!clock.matches()) {
      throw orbit.error(key, "is not a time of day. Write it like \"10:30\".");
    }
    double seconds = Integer.parseInt(Objects.requireNonNullElse(clock.group(3), "0"));
    int hour = Integer.parseInt(clock.group(1));
    if (clock.group(4) != null && hour <= 12) {
      hour = hour % 12 + (clock.group(4).equalsIgnoreCase("p") ? 12 : 0);
    }
    double hours = hour + Integer.parseInt(clock.group(2)) / 60.0 + seconds / 3600;
    return SpecialOrbits.rightAscensionAt(hours + (orbit.has(LTAN) ? 0 : 12), epoch);
  }

  static Instant epoch(Section section, Window window) {
    if (!section.has(EPOCH)) {
      section.defaultTo(EPOCH, window.start());
    }
    Instant epoch = section.get(EPOCH);
    if (Duration.between(window.start(), epoch).abs().compareTo(InputLimits.SPAN) > 0) {
      throw section.error(
          EPOCH,
          "is over the limit of "
              + InputLimits.SPAN.toDays()
              + " days from the start. Give a nearer one.");
    }
    return epoch;
  }
}
