package org.orbitsweep.engine.propagation;

import java.util.List;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.simd.StateBlock;
import org.orekit.utils.PVCoordinates;

/** Element sets under SGP4, lane by lane. */
final class Sgp4Motion implements Motion {
  private final List<Sgp4> sets;
  private final StateBlock block;

  Sgp4Motion(List<Sgp4> sets) {
    this.sets = sets;
    this.block = new StateBlock(sets.size());
  }

  @Override
  public InertialFrame frame() {
    return InertialFrame.TEME;
  }

  @Override
  public StateBlock statesAt(double t) {
    for (int lane = 0; lane < block.size; lane++) {
      PVCoordinates state = sets.get(lane).at(t);
      Motion.write(block, lane, state.getPosition(), state.getVelocity());
    }
    return block;
  }

  @Override
  public boolean isFragileAt(double t) {
    return sets.get(0).isFragileAt(t);
  }
}
