package org.orbitsweep.engine.access;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.visibility.Constraint;
import org.orbitsweep.engine.visibility.GeostationaryArcAngle;
import org.orbitsweep.engine.visibility.LookSide;
import org.orbitsweep.engine.visibility.MaxElevation;
import org.orbitsweep.engine.visibility.MaxRange;
import org.orbitsweep.engine.visibility.Outages;
import org.orbitsweep.engine.visibility.PassDirection;
import org.orbitsweep.engine.visibility.SatelliteLit;
import org.orbitsweep.engine.visibility.Sensor;
import org.orbitsweep.engine.visibility.SunElevation;

/** Draws sensors and constraints of every kind. */
public final class RandomConditions {
  private RandomConditions() {}

  public static Sensor sensor(Random random) {
    double outer =
        random.nextInt(4) == 0 ? random.nextDouble(0.01, 0.2) : random.nextDouble(0.2, 1.3);
    return random.nextBoolean()
        ? new Sensor.Cone(
            random.nextBoolean() ? 0 : random.nextDouble(outer), outer, random.nextBoolean())
        : new Sensor.Rectangle(
            Math.pow(10, random.nextDouble(-3, 0)),
            random.nextDouble(-1.3, outer),
            outer,
            random.nextBoolean());
  }

  /**
   * One constraint of each kind.
   *
   * @param altitude in metres, which sets the scale of the range
   * @param places gives the direction of a gateway
   */
  public static List<Constraint> ofEachKind(
      Random random, double altitude, Supplier<Vector3D> places) {
    List<StationInView.Gateway> gateways =
        Stream.generate(places)
            .limit(3)
            .map(
                at ->
                    new StationInView.Gateway(
                        Math.toDegrees(at.getDelta()),
                        Math.toDegrees(at.getAlpha()),
                        100,
                        random.nextDouble(5, 40),
                        null,
                        Outages.NONE))
            .toList();
    return List.of(
        new MaxRange(altitude + random.nextDouble(2e5, 2e6)),
        new MaxElevation(random.nextDouble(0.1, 1.4)),
        new SunElevation(
            random.nextBoolean() ? random.nextDouble(-1, 0) : -Math.PI / 2,
            random.nextBoolean() ? random.nextDouble(1) : Math.PI / 2),
        new SatelliteLit(),
        random.nextBoolean() ? PassDirection.ASCENDING : PassDirection.DESCENDING,
        random.nextBoolean() ? LookSide.LEFT : LookSide.RIGHT,
        new GeostationaryArcAngle(
            random.nextInt(6) == 0 ? random.nextDouble(0.5, 1.5) : random.nextDouble(0.02, 0.5)),
        new StationInView(gateways));
  }
}
