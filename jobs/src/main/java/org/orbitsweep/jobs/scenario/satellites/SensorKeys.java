package org.orbitsweep.jobs.scenario.satellites;

import static java.lang.Math.toRadians;

import java.util.List;
import org.orbitsweep.engine.visibility.Sensor;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;
import org.orbitsweep.jobs.scenario.schema.UnitSlips;
import org.orbitsweep.jobs.scenario.schema.ValueType;

/** An entry of a satellite's {@code sensors}. */
final class SensorKeys {
  private enum FieldOfViewShape {
    CONE,
    RECTANGLE,
    SWATH
  }

  private enum Nadir {
    GEOCENTRIC,
    GEODETIC
  }

  private static final Range HALF_ANGLES =
      new Range(1e-6, 90, "Give half the field's width, in degrees.");
  private static final ValueType<Double> ROLL = Types.number(Range.of(-90, 90));

  private static final Key<String> NAME = Key.of("name", Types.TEXT);
  private static final Key<FieldOfViewShape> SHAPE =
      Key.of("shape", Types.choice(List.of(FieldOfViewShape.values())));
  private static final Key<Nadir> NADIR =
      Key.of("nadir", Types.choice(List.of(Nadir.values())), "geocentric");
  private static final Key<Double> HALF_ANGLE = Key.of("half_angle_deg", Types.number(HALF_ANGLES));
  private static final Key<Double> MIN_HALF_ANGLE =
      Key.of("min_half_angle_deg", Types.number(Range.of(0, 90)), "0");
  private static final Key<Double> ALONG =
      Key.of("along_track_half_angle_deg", Types.number(HALF_ANGLES));
  private static final Key<Double> ACROSS =
      Key.of("cross_track_half_angle_deg", Types.number(HALF_ANGLES));
  private static final Key<Double> WIDTH =
      Key.of("width_km", Types.number(new Range(1e-3, 20_000, "Give it in kilometres.")));
  private static final Key<Double> AT_ALTITUDE =
      Key.of(
          "at_altitude_km",
          Types.number(new Range(1, OrbitKeys.FARTHEST_KM, "Give it in kilometres.")));
  private static final Key<Double> ROLL_MIN = Key.of("roll_min_deg", ROLL, "0");
  private static final Key<Double> ROLL_MAX = Key.of("roll_max_deg", ROLL, "0");

  static final Layout LAYOUT =
      Layout.of(
          NAME,
          SHAPE,
          NADIR,
          HALF_ANGLE,
          MIN_HALF_ANGLE,
          ALONG,
          ACROSS,
          WIDTH,
          AT_ALTITUDE,
          ROLL_MIN,
          ROLL_MAX);

  private SensorKeys() {}

  /** The name by which a request asks for it, or "". */
  static String name(Section sensor) {
    return sensor.find(NAME).orElse("");
  }

  static Sensor read(Section sensor) {
    sensor.find(NAME);
    boolean geodetic = sensor.get(NADIR) == Nadir.GEODETIC;
    return switch (sensor.get(SHAPE)) {
      case CONE -> cone(sensor, geodetic);
      case RECTANGLE -> rectangle(sensor, geodetic);
      case SWATH -> swath(sensor, geodetic);
    };
  }

  private static Sensor cone(Section sensor, boolean geodetic) {
    sensor.forbid("a cone", ALONG, ACROSS, WIDTH, AT_ALTITUDE, ROLL_MIN, ROLL_MAX);
    if (sensor.get(MIN_HALF_ANGLE) >= sensor.get(HALF_ANGLE)) {
      throw sensor.error(
          MIN_HALF_ANGLE, "leaves no ring inside half_angle_deg. Make it the smaller.");
    }
    return new Sensor.Cone(
        toRadians(sensor.get(MIN_HALF_ANGLE)), toRadians(sensor.get(HALF_ANGLE)), geodetic);
  }

  private static Sensor rectangle(Section sensor, boolean geodetic) {
    sensor.forbid(
        "a rectangle", HALF_ANGLE, MIN_HALF_ANGLE, WIDTH, AT_ALTITUDE, ROLL_MIN, ROLL_MAX);
    double across = toRadians(sensor.get(ACROSS));
    return new Sensor.Rectangle(toRadians(sensor.get(ALONG)), -across, across, geodetic);
  }

  private static Sensor swath(Section sensor, boolean geodetic) {
    sensor.forbid("a swath", HALF_ANGLE, MIN_HALF_ANGLE, ALONG, ACROSS);
    UnitSlips.checkForMetres(sensor, AT_ALTITUDE);
    double radius = Sensor.Rectangle.SWATH_SPHERE;
    double altitude = sensor.get(AT_ALTITUDE) * 1e3;
    double widest = 2 * radius * Math.acos(radius / (radius + altitude));
    if (sensor.get(WIDTH) * 1e3 > widest) {
      throw sensor.error(
          WIDTH,
          "is more than the "
              + Math.round(widest / 1e3)
              + " km from horizon to horizon at that altitude. Give a narrower swath.");
    }
    if (sensor.get(ROLL_MIN) > sensor.get(ROLL_MAX)) {
      throw sensor.error(
          ROLL_MIN,
          "is above roll_max_deg, "
              + Range.plain(sensor.get(ROLL_MAX))
              + ". Give both, the smaller first.");
    }
    return Sensor.Rectangle.rolling(
        Sensor.Rectangle.fieldOfView(sensor.get(WIDTH) * 1e3, altitude),
        toRadians(sensor.get(ROLL_MIN)),
        toRadians(sensor.get(ROLL_MAX)),
        geodetic);
  }
}
