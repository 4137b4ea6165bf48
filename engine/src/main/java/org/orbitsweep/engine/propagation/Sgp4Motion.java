package org.orbitsweep.engine.propagation;

import java.util.List;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.simd.propagation.Sgp4Kernel;
import org.orbitsweep.engine.simd.propagation.Sgp4Terms;
import org.orbitsweep.engine.simd.propagation.StateBatch;

/** Near-Earth element sets under SGP4. */
final class Sgp4Motion implements Motion {
  private final Sgp4Kernel kernel;
  private final Sgp4Terms first;
  private final double[] rows;
  private final StateBatch block;

  Sgp4Motion(List<Sgp4Terms> sets, Sgp4Kernel kernel) {
    this.kernel = kernel;
    first = sets.get(0);
    rows = Sgp4Kernel.layOut(sets);
    block = new StateBatch(sets.size());
  }

  @Override
  public InertialFrame frame() {
    return InertialFrame.TEME;
  }

  @Override
  public StateBatch statesAt(double t) {
    kernel.propagate(rows, t, block);
    return block;
  }

  @Override
  public boolean isFragileAt(double t) {
    return first.isFragileAt(t);
  }
}
