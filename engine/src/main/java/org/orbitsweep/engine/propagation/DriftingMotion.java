package org.orbitsweep.engine.propagation;

import static org.orbitsweep.engine.simd.KeplerKernel.COS;
import static org.orbitsweep.engine.simd.KeplerKernel.ECCENTRIC;
import static org.orbitsweep.engine.simd.KeplerKernel.SIN;
import static org.orbitsweep.engine.simd.StateBlock.ROW;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.SecularRates;
import org.orbitsweep.engine.simd.KeplerKernel;
import org.orbitsweep.engine.simd.StateBlock;

/**
 * Ellipses whose angles turn at steady rates: the Kepler and the secular model. A velocity is the
 * rate of its position, drift included.
 */
final class DriftingMotion implements Motion {
  private static final int PERIGEE = KeplerKernel.FREE;
  private static final int NODE = PERIGEE + 3 * ROW;

  /** Elements in the true equator and equinox of their epoch, and the way from there to GCRF. */
  record Ellipse(KeplerianElements elements, SecularRates drift, double epoch, Rotation toGcrf) {}

  private final KeplerKernel kernel;
  private final Lane[] lanes;
  private final double[] rows = new double[NODE + 3 * ROW];
  private final StateBlock block;

  DriftingMotion(List<Ellipse> ellipses, KeplerKernel kernel) {
    this.kernel = kernel;
    lanes = ellipses.stream().map(Lane::new).toArray(Lane[]::new);
    block = new StateBlock(lanes.length);
  }

  @Override
  public InertialFrame frame() {
    return InertialFrame.GCRF;
  }

  @Override
  public StateBlock statesAt(double t) {
    for (int i = 0; i < lanes.length; i++) {
      lanes[i].writeAngles(t, rows, i);
    }
    kernel.solve(rows, lanes.length);
    kernel.sinCos(rows, PERIGEE, lanes.length);
    kernel.sinCos(rows, NODE, lanes.length);
    for (int i = 0; i < lanes.length; i++) {
      lanes[i].writeState(rows, i, block.rows);
    }
    return block;
  }

  /** One ellipse, with all that does not change worked out. */
  private static final class Lane {
    private final KeplerianElements orbit;
    private final SecularRates drift;
    private final double epoch;
    private final double minorAxis;
    private final double sinTilt;
    private final double cosTilt;
    private final double[][] toGcrf;

    Lane(Ellipse ellipse) {
      orbit = ellipse.elements();
      drift = ellipse.drift();
      epoch = ellipse.epoch();
      minorAxis = Math.sqrt(orbit.semiMajorAxis() * orbit.semiLatusRectum());
      sinTilt = FastMath.sin(orbit.inclination());
      cosTilt = FastMath.cos(orbit.inclination());
      toGcrf = ellipse.toGcrf().getMatrix();
    }

    void writeAngles(double t, double[] rows, int i) {
      double age = t - epoch;
      rows[KeplerKernel.MEAN + i] = orbit.meanAnomaly() + drift.meanAnomaly() * age;
      rows[KeplerKernel.EX + i] = orbit.eccentricity();
      rows[PERIGEE + i] = orbit.argPerigee() + drift.argPerigee() * age;
      rows[NODE + i] = orbit.raan() + drift.raan() * age;
    }

    void writeState(double[] rows, int i, double[] states) {
      double sine = rows[ECCENTRIC + SIN + i];
      double cosine = rows[ECCENTRIC + COS + i];
      double rate = drift.meanAnomaly() / (1 - orbit.eccentricity() * cosine);
      // Toward the perigee, and a quarter turn on.
      double p = orbit.semiMajorAxis() * (cosine - orbit.eccentricity());
      double q = minorAxis * sine;
      double vp = -orbit.semiMajorAxis() * sine * rate - drift.argPerigee() * q;
      double vq = minorAxis * cosine * rate + drift.argPerigee() * p;
      // Toward the node, and a quarter turn on.
      sine = rows[PERIGEE + SIN + i];
      cosine = rows[PERIGEE + COS + i];
      double n = p * cosine - q * sine;
      double m = p * sine + q * cosine;
      double vn = vp * cosine - vq * sine - drift.raan() * m * cosTilt;
      double vm = vp * sine + vq * cosine;
      write(n, m * cosTilt, m * sinTilt, rows, i, states, StateBlock.X);
      write(vn, vm * cosTilt + drift.raan() * n, vm * sinTilt, rows, i, states, StateBlock.VX);
    }

    /** Takes a vector's parts toward the node, eastward of it on the equator, and northward. */
    private void write(
        double node, double east, double z, double[] rows, int i, double[] states, int row) {
      double x = node * rows[NODE + COS + i] - east * rows[NODE + SIN + i];
      double y = node * rows[NODE + SIN + i] + east * rows[NODE + COS + i];
      for (int axis = 0; axis < 3; axis++) {
        states[row + axis * ROW + i] =
            toGcrf[axis][0] * x + toGcrf[axis][1] * y + toGcrf[axis][2] * z;
      }
    }
  }
}
