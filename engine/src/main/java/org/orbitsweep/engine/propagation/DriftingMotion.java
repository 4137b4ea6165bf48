package org.orbitsweep.engine.propagation;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.RotationSamples;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.SecularRates;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.propagation.DriftingEllipses;
import org.orbitsweep.engine.simd.propagation.StateBatch;

/** Ellipses whose angles turn at steady rates: the Kepler and the secular model. */
final class DriftingMotion implements Motion {
  /**
   * Elements in the true equator and equinox of their epoch, and the rotation from there to GCRF.
   *
   * @param epoch in seconds since the window's start
   */
  record Ellipse(KeplerianElements elements, SecularRates drift, double epoch, Rotation toGcrf) {}

  private final DriftingEllipses lanes;
  private final StateBatch block;

  DriftingMotion(List<Ellipse> ellipses, Kernels kernels) {
    block = new StateBatch(ellipses.size(), kernels.rows());
    lanes = new DriftingEllipses(kernels.keplerFor(ellipses.size()), kernels.rows());
    for (Ellipse ellipse : ellipses) {
      lanes.add(ellipse.elements(), ellipse.drift(), ellipse.epoch(), ellipse.toGcrf());
    }
  }

  @Override
  public InertialFrame frame() {
    return InertialFrame.GCRF;
  }

  @Override
  public StateBatch statesAt(double t) {
    lanes.statesAt(t, block);
    return block;
  }

  @Override
  public void earthFixedAt(RotationSamples toItrf, int sample, double[] positions, int first) {
    double t = toItrf.times()[sample];
    if (sample == 0 || Double.isNaN(toItrf.step())) {
      lanes.moveTo(t);
    } else {
      lanes.stepTo(t, toItrf.step());
    }
    lanes.positions(toItrf.matrices(), 9 * sample, positions, first);
  }
}
