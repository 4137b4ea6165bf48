package org.orbitsweep.engine.model;

import java.io.Serializable;

/**
 * How quickly a satellite turns its line of sight.
 *
 * @param rate the greatest rate of turn, in rad/s
 * @param acceleration in rad/s², or infinite
 */
public record Agility(double rate, double acceleration, double settleSeconds)
    implements Serializable {

  /** The seconds to turn from rest to rest through an angle in radians, and to settle. */
  public double slewSeconds(double angle) {
    double turn =
        angle <= rate * rate / acceleration
            ? 2 * Math.sqrt(angle / acceleration)
            : angle / rate + rate / acceleration;
    return turn + settleSeconds;
  }
}
