package org.orbitsweep.engine.propagation;

import static org.orbitsweep.engine.simd.StateBlock.VX;
import static org.orbitsweep.engine.simd.StateBlock.VY;
import static org.orbitsweep.engine.simd.StateBlock.VZ;
import static org.orbitsweep.engine.simd.StateBlock.X;
import static org.orbitsweep.engine.simd.StateBlock.Y;
import static org.orbitsweep.engine.simd.StateBlock.Z;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.simd.StateBlock;

/** The motion of a block of satellites under one model. */
interface Motion {

  /** The frame of the states, taken at their own time. */
  InertialFrame frame();

  /**
   * The states at t seconds after the window's start, valid until the next call. A lane is NaN
   * where the model fails. Times may come in any order, but rising ones are cheapest.
   */
  StateBlock statesAt(double t);

  /**
   * Whether the model of the first lane could fail in the revolution about t, however high it is.
   */
  default boolean isFragileAt(double t) {
    return false;
  }

  static StateVector read(StateBlock block, int lane) {
    double[] rows = block.rows;
    return new StateVector(
        new Vector3D(rows[X + lane], rows[Y + lane], rows[Z + lane]),
        new Vector3D(rows[VX + lane], rows[VY + lane], rows[VZ + lane]));
  }

  static void write(StateBlock block, int lane, Vector3D position, Vector3D velocity) {
    double[] rows = block.rows;
    rows[X + lane] = position.getX();
    rows[Y + lane] = position.getY();
    rows[Z + lane] = position.getZ();
    rows[VX + lane] = velocity.getX();
    rows[VY + lane] = velocity.getY();
    rows[VZ + lane] = velocity.getZ();
  }
}
