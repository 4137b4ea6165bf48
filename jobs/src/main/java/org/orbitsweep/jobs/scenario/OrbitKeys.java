package org.orbitsweep.jobs.scenario;

import static java.lang.Math.toRadians;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Gravity;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.Elements;
import org.orbitsweep.engine.orbit.Origin;
import org.orbitsweep.jobs.input.Limits;
import org.orbitsweep.jobs.input.Range;

/** The section {@code orbit}. */
final class OrbitKeys {
  private enum Kind {
    MEAN,
    OSCULATING
  }

  static final double FARTHEST_KM = 1_500_000;
  private static final ValueType<Double> ANGLE =
      Types.number(new Range(-720, 720, "Give it in degrees."));
  private static final ValueType<Double> DISTANCE =
      Types.number(new Range(0, FARTHEST_KM, "Give it in kilometres."));
  private static final ValueType<InertialFrame> FRAMES =
      Types.choice(List.of(InertialFrame.values()), InertialFrame::name);

  private static final Key<Double> SEMI_MAJOR_AXIS = Key.of("semi_major_axis_km", DISTANCE);
  private static final Key<Double> ALTITUDE = Key.of("altitude_km", DISTANCE);
  private static final Key<Double> ECCENTRICITY =
      Key.of(
          "eccentricity", Types.number(new Range(0, 0.999, "The orbit must be an ellipse.")), "0");
  private static final Key<Double> INCLINATION =
      Key.of("inclination_deg", Types.number(Range.of(0, 180)), "0");
  private static final Key<Double> RAAN = Key.of("raan_deg", ANGLE, "0");
  private static final Key<Double> ARG_PERIGEE = Key.of("arg_perigee_deg", ANGLE, "0");
  private static final Key<Double> MEAN_ANOMALY = Key.of("mean_anomaly_deg", ANGLE, "0");
  private static final Key<Double> TRUE_ANOMALY = Key.of("true_anomaly_deg", ANGLE);
  private static final Key<InertialFrame> ORBIT_FRAME = Key.of("frame", FRAMES, "TOD");
  private static final Key<Kind> ELEMENTS =
      Key.of("elements", Types.choice(List.of(Kind.values())), "mean");
  static final Key<Instant> EPOCH = Key.of("epoch", Types.TIME);

  static final Layout ORBIT =
      Layout.of(
              SEMI_MAJOR_AXIS,
              ALTITUDE,
              ECCENTRICITY,
              INCLINATION,
              RAAN,
              ARG_PERIGEE,
              MEAN_ANOMALY,
              TRUE_ANOMALY,
              EPOCH,
              ORBIT_FRAME,
              ELEMENTS)
          .reserving("sun_synchronous", "ltan", "ltdn", "repeat", "frozen");

  private OrbitKeys() {}

  static Origin.Orbit orbit(Section orbit, Window window, Ellipsoid shape) {
    double ground = shape.flattening() == 0 ? shape.equatorialRadius() : Gravity.RADIUS;
    Key<?> size = orbit.oneOf(ALTITUDE, SEMI_MAJOR_AXIS);
    double a =
        orbit.has(ALTITUDE) ? ground + orbit.get(ALTITUDE) * 1e3 : orbit.get(SEMI_MAJOR_AXIS) * 1e3;
    double e = orbit.get(ECCENTRICITY);
    if (a < ground) {
      throw orbit.error(
          size,
          "lies under the ground, whose radius is "
              + Range.plain(ground / 1e3)
              + " km. Did you mean altitude_km?");
    }
    if (a * (1 - e) < ground) {
      throw orbit.error(
          size,
          "with eccentricity "
              + Range.plain(e)
              + " puts the perigee "
              + Math.round((ground - a * (1 - e)) / 1e3)
              + " km under the ground. Raise the orbit, or lower its eccentricity.");
    }
    orbit.atMostOneOf(MEAN_ANOMALY, TRUE_ANOMALY);
    Elements elements =
        new Elements(
            a,
            e,
            toRadians(orbit.get(INCLINATION)),
            toRadians(orbit.get(RAAN)),
            toRadians(orbit.get(ARG_PERIGEE)),
            orbit.has(TRUE_ANOMALY)
                ? Elements.meanAnomalyOf(toRadians(orbit.get(TRUE_ANOMALY)), e)
                : toRadians(orbit.get(MEAN_ANOMALY)));
    return new Origin.Orbit(
        epoch(orbit, window), orbit.get(ORBIT_FRAME), elements, orbit.get(ELEMENTS) == Kind.MEAN);
  }

  static Instant epoch(Section section, Window window) {
    Instant epoch = section.get(Key.of(EPOCH.name(), Types.TIME, window.start().toString()));
    if (Duration.between(window.start(), epoch).abs().compareTo(Limits.SPAN) > 0) {
      throw section.error(
          EPOCH,
          "is over the limit of "
              + Limits.SPAN.toDays()
              + " days from the start. Give a nearer one.");
    }
    return epoch;
  }
}
