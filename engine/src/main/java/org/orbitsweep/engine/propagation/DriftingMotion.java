package org.orbitsweep.engine.propagation;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.Drift;
import org.orbitsweep.engine.orbit.Elements;
import org.orbitsweep.engine.orbit.State;
import org.orbitsweep.engine.simd.StateBlock;

/** Ellipses whose angles turn at steady rates: the Kepler and the secular model. */
final class DriftingMotion implements Motion {

  /** Elements in the true equator and equinox of their epoch, and the way from there to GCRF. */
  record Ellipse(Elements elements, Drift drift, double epoch, Rotation toGcrf) {}

  private final List<Ellipse> ellipses;
  private final StateBlock block;

  DriftingMotion(List<Ellipse> ellipses) {
    this.ellipses = ellipses;
    this.block = new StateBlock(ellipses.size());
  }

  @Override
  public InertialFrame frame() {
    return InertialFrame.GCRF;
  }

  @Override
  public StateBlock statesAt(double t) {
    for (int lane = 0; lane < block.size; lane++) {
      Ellipse ellipse = ellipses.get(lane);
      State state =
          ellipse
              .drift()
              .stateAfter(ellipse.elements(), t - ellipse.epoch())
              .rotated(ellipse.toGcrf());
      Motion.write(block, lane, state.position(), state.velocity());
    }
    return block;
  }
}
