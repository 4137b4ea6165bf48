package org.orbitsweep.engine.propagation;

import java.util.List;
import java.util.function.DoubleFunction;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.simd.propagation.StateBatch;

/**
 * Satellites whose model has no vector kernel. Each lane's state comes from its own function of
 * time.
 */
final class LaneByLaneMotion implements Motion {
  private final List<DoubleFunction<StateVector>> paths;
  private final InertialFrame frame;
  private final StateBatch block;

  LaneByLaneMotion(List<DoubleFunction<StateVector>> paths, InertialFrame frame) {
    this.frame = frame;
    this.paths = paths;
    this.block = new StateBatch(paths.size());
  }

  @Override
  public InertialFrame frame() {
    return frame;
  }

  @Override
  public StateBatch statesAt(double t) {
    for (int lane = 0; lane < block.size; lane++) {
      StateVector state = paths.get(lane).apply(t);
      Motion.write(block, lane, state.position(), state.velocity());
    }
    return block;
  }
}
