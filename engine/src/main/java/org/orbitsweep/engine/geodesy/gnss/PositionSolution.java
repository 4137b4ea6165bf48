package org.orbitsweep.engine.geodesy.gnss;

import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** What comes of one epoch: a position, or the reason why there is none. */
public sealed interface PositionSolution {

  /** Why an epoch is left out. */
  enum Failure implements PositionSolution {
    NO_RECORDS,
    TOO_FEW_SATELLITES,
    WEAK_GEOMETRY,
    NO_CONVERGENCE
  }

  /**
   * An antenna's position.
   *
   * @param clock the receiver's clock offset from the system's time, in metres. With two systems,
   *     this and {@code tdop} refer to GPS
   * @param sigma √(Σv²/(n − unknowns)) in metres, if there is a satellite to spare
   * @param dilution the square roots of the cofactors of x, y and z
   */
  record Located(
      Vector3D position,
      double clock,
      int satellites,
      OptionalDouble sigma,
      Vector3D dilution,
      double hdop,
      double vdop,
      double tdop)
      implements PositionSolution {

    public double pdop() {
      return dilution.getNorm();
    }

    public double gdop() {
      return Math.hypot(pdop(), tdop);
    }
  }
}
