package org.orbitsweep.engine.geodesy.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.OrthonormalBasis;
import org.orbitsweep.engine.orbit.StateVector;
import org.orekit.utils.Constants;

/**
 * A range, a direction or both, without refraction.
 *
 * @param site where the station is at that time
 */
record TopocentricMeasurement(
    double time,
    TrackingStation station,
    StateVector site,
    OptionalDouble range,
    Optional<MeasuredAngles> pointing,
    List<Observable> quantities)
    implements Measurement {

  /** Two angles, and the axes in which they are counted. */
  record MeasuredAngles(OrthonormalBasis axes, double turn, double rise) {
    Vector3D direction() {
      return axes.fromComponents(new Vector3D(turn, rise));
    }
  }

  static TopocentricMeasurement of(Observation.Topocentric look, EarthRotation rotation, double t) {
    TrackingStation station = look.station();
    List<Observable> quantities = new ArrayList<>();
    look.range().ifPresent(range -> quantities.add(Observable.RANGE));
    look.angles().ifPresent(angles -> quantities.addAll(quantitiesOf(angles.frame())));
    return new TopocentricMeasurement(
        t,
        station,
        station.stateAt(rotation, t),
        look.range().stream().map(range -> range - station.rangeBias()).findAny(),
        look.angles().map(angles -> pointing(angles, station, rotation, t)),
        List.copyOf(quantities));
  }

  private static List<Observable> quantitiesOf(Observation.AngleFrame reference) {
    return reference == Observation.AngleFrame.HORIZON
        ? List.of(Observable.AZIMUTH, Observable.ELEVATION)
        : List.of(Observable.RIGHT_ASCENSION, Observable.DECLINATION);
  }

  private static MeasuredAngles pointing(
      Observation.AnglePair angles, TrackingStation station, EarthRotation rotation, double t) {
    if (angles.frame() == Observation.AngleFrame.HORIZON) {
      return new MeasuredAngles(
          station.horizon().inverseRotated(rotation.toEarthFixed(InertialFrame.GCRF, t)),
          angles.azimuthOrRa() - station.azimuthBias(),
          angles.elevationOrDec() - station.elevationBias());
    }
    InertialFrame frame =
        angles.frame() == Observation.AngleFrame.EME2000
            ? InertialFrame.EME2000
            : InertialFrame.TOD;
    return new MeasuredAngles(
        OrthonormalBasis.IDENTITY.inverseRotated(rotation.toGcrf(frame, t).revert()),
        angles.azimuthOrRa(),
        angles.elevationOrDec());
  }

  @Override
  public Optional<Vector3D> position() {
    return range.isPresent() ? positionAt(range.getAsDouble()) : Optional.empty();
  }

  /** The point of the line of sight at a range. */
  Optional<Vector3D> positionAt(double distance) {
    return pointing.map(towards -> site.position().add(distance, towards.direction()));
  }

  @Override
  public double[] residuals(StateVector satellite, boolean lightTime) {
    Vector3D sight = satellite.position().subtract(site.position());
    double distance = sight.getNorm();
    if (lightTime) {
      sight = atDeparture(sight, satellite.velocity());
      double down = sight.getNorm();
      Vector3D back = sight.negate().subtract(down / Constants.SPEED_OF_LIGHT, site.velocity());
      distance = (down + atDeparture(back, site.velocity()).getNorm()) / 2;
    }
    double[] residuals = new double[quantities.size()];
    if (range.isPresent()) {
      residuals[0] = range.getAsDouble() - distance;
    }
    if (pointing.isPresent()) {
      MeasuredAngles measured = pointing.get();
      Vector3D seen = measured.axes().components(sight);
      residuals[residuals.length - 2] =
          MathUtils.normalizeAngle(measured.turn() - seen.getAlpha(), 0);
      residuals[residuals.length - 1] = measured.rise() - seen.getDelta();
    }
    return residuals;
  }

  /**
   * The offset of a source when it sent the light that arrives now. Its path during the flight is
   * taken as straight, which is good to 3 mm at any height.
   */
  private static Vector3D atDeparture(Vector3D offset, Vector3D velocity) {
    Vector3D then = offset;
    for (int round = 0; round < 2; round++) {
      then = offset.subtract(then.getNorm() / Constants.SPEED_OF_LIGHT, velocity);
    }
    return then;
  }
}
