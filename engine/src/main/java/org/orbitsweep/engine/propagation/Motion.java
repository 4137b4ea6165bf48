package org.orbitsweep.engine.propagation;

import static org.orbitsweep.engine.simd.propagation.StateBatch.VX;
import static org.orbitsweep.engine.simd.propagation.StateBatch.VY;
import static org.orbitsweep.engine.simd.propagation.StateBatch.VZ;
import static org.orbitsweep.engine.simd.propagation.StateBatch.X;
import static org.orbitsweep.engine.simd.propagation.StateBatch.Y;
import static org.orbitsweep.engine.simd.propagation.StateBatch.Z;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.RotationSamples;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.simd.propagation.StateBatch;

/** The motion of the satellites of a lane group, under one kind of model. */
interface Motion {

  /** The frame of the states. A frame of date is taken at each state's own time. */
  InertialFrame frame();

  /**
   * The states at t seconds after the window's start, valid until the next call. A lane is NaN
   * where its model fails. Times may come in any order, but rising times are cheapest.
   */
  StateBatch statesAt(double t);

  /**
   * Writes the ITRF positions at one sample of {@code toItrf}, as three rows like a {@link
   * StateBatch}'s from index {@code first} on. The samples must be asked for in order from 0, with
   * no other call between them.
   */
  default void earthFixedAt(RotationSamples toItrf, int sample, double[] positions, int first) {
    StateBatch states = statesAt(toItrf.times()[sample]);
    double[] matrices = toItrf.matrices();
    int matrix = 9 * sample;
    double[] rows = states.rows;
    for (int axis = 0; axis < 3; axis++) {
      double x = matrices[matrix + 3 * axis];
      double y = matrices[matrix + 3 * axis + 1];
      double z = matrices[matrix + 3 * axis + 2];
      int out = first + axis * StateBatch.ROW;
      for (int lane = 0; lane < states.size; lane++) {
        positions[out + lane] = x * rows[X + lane] + y * rows[Y + lane] + z * rows[Z + lane];
      }
    }
  }

  /**
   * Whether the first lane's model could fail within a revolution of t, however high the satellite
   * is.
   */
  default boolean isFragileAt(double t) {
    return false;
  }

  static StateVector read(StateBatch block, int lane) {
    double[] rows = block.rows;
    return new StateVector(
        new Vector3D(rows[X + lane], rows[Y + lane], rows[Z + lane]),
        new Vector3D(rows[VX + lane], rows[VY + lane], rows[VZ + lane]));
  }

  static void write(StateBatch block, int lane, Vector3D position, Vector3D velocity) {
    double[] rows = block.rows;
    rows[X + lane] = position.getX();
    rows[Y + lane] = position.getY();
    rows[Z + lane] = position.getZ();
    rows[VX + lane] = velocity.getX();
    rows[VY + lane] = velocity.getY();
    rows[VZ + lane] = velocity.getZ();
  }
}
