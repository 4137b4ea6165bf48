package org.orbitsweep.engine.geodesy.tracking;

import static java.lang.Math.toRadians;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.orbit.StateVector;

/**
 * Gladkova's method of finding an orbit from one pass, in metres and seconds and in the inertial
 * frame of the positions. Three positions fix a Kepler ellipse by geometry alone. The ellipses of
 * many triplets are propagated to one epoch, and their states averaged.
 *
 * <p>Between neighbouring positions, noise hides the path's curvature. So the members of a triplet
 * lie a third of the pass apart, or less if the triplet would span over 120°.
 */
public final class TripletMethod {
  private static final double WIDEST = toRadians(120);

  /** An orbit that misses its own positions by this share of their radius is refused. */
  private static final double WORST_MISS = 0.02;

  private TripletMethod() {}

  /** The state at the epoch, from three positions or more in order of time. */
  public static StateVector orbit(List<PositionFix> pass, double epoch) {
    int k = spacing(pass);
    List<TwoBodyOrbit> ellipses =
        IntStream.range(0, pass.size() - 2 * k)
            .mapToObj(
                i ->
                    ellipse(
                        pass.get(i).position(), pass.get(i + k), pass.get(i + 2 * k).position()))
            .toList();
    double middle = pass.get(pass.size() / 2).time();
    checkTiming(TwoBodyOrbit.through(middle, mean(ellipses, middle)), pass);
    return mean(ellipses, epoch);
  }

  private static int spacing(List<PositionFix> pass) {
    double[] swept = new double[pass.size()];
    for (int i = 1; i < swept.length; i++) {
      swept[i] = swept[i - 1] + Vector3D.angle(pass.get(i - 1).position(), pass.get(i).position());
    }
    for (int k = swept.length / 3; k > 0; k--) {
      int span = 2 * k;
      if (IntStream.range(span, swept.length).allMatch(i -> swept[i] - swept[i - span] <= WIDEST)) {
        return k;
      }
    }
    throw new UnsolvableException(
        "three rows in succession span over 120° of the orbit. Give one pass, or use least squares.");
  }

  /**
   * The ellipse through three positions. The outer two positions give the plane, and the middle
   * position gives the time.
   */
  private static TwoBodyOrbit ellipse(Vector3D r1, PositionFix middle, Vector3D r3) {
    if (GaussTwoPositionMethod.areCollinear(r1, r3)) {
      throw collinear();
    }
    double area = r1.crossProduct(r3).getNorm();
    Vector3D normal = r1.crossProduct(r3).normalize();
    Vector3D r2 = middle.position().subtract(middle.position().dotProduct(normal), normal);
    double c1 = r2.crossProduct(r3).dotProduct(normal) / area;
    double c3 = r1.crossProduct(r2).dotProduct(normal) / area;
    if (Math.abs(c1 + c3 - 1) < 1e-12 || c1 * c3 == 0) {
      throw collinear();
    }
    double p = (c1 * r1.getNorm() + c3 * r3.getNorm() - r2.getNorm()) / (c1 + c3 - 1);
    // The eccentricity times the unit vector a quarter turn past the perigee.
    Vector3D across = new Vector3D((p - r1.getNorm()) / area, r3, (r3.getNorm() - p) / area, r1);
    Vector3D velocity =
        normal
            .crossProduct(r2.normalize())
            .add(across)
            .scalarMultiply(Math.sqrt(EarthGravity.GM / p));
    return TwoBodyOrbit.through(middle.time(), bound(new StateVector(r2, velocity)));
  }

  private static StateVector mean(List<TwoBodyOrbit> ellipses, double t) {
    Vector3D position = Vector3D.ZERO;
    Vector3D velocity = Vector3D.ZERO;
    for (TwoBodyOrbit ellipse : ellipses) {
      StateVector state = ellipse.stateAt(t);
      position = position.add(1.0 / ellipses.size(), state.position());
      velocity = velocity.add(1.0 / ellipses.size(), state.velocity());
    }
    return bound(new StateVector(position, velocity));
  }

  /**
   * The ellipses were found without the times between the positions, so those times are an
   * independent check.
   */
  private static void checkTiming(TwoBodyOrbit orbit, List<PositionFix> pass) {
    for (PositionFix fix : List.of(pass.get(0), pass.get(pass.size() - 1))) {
      double miss = orbit.stateAt(fix.time()).position().distance(fix.position());
      if (miss > WORST_MISS * fix.position().getNorm()) {
        throw new UnsolvableException(
            "the orbit through the triplets misses an end of the pass by "
                + Math.round(miss / 1e3)
                + " km. Give one pass of one satellite, or use least squares.");
      }
    }
  }

  private static StateVector bound(StateVector state) {
    if (!state.isBound()) {
      throw new UnsolvableException(
          "the orbit through a triplet is unbound. The pass is too short for its noise, or a row is wrong: use least squares.");
    }
    return state;
  }

  private static UnsolvableException collinear() {
    return new UnsolvableException(
        "the positions of a triplet are collinear, so they fix no ellipse. Give a longer pass, without repeated rows.");
  }
}
