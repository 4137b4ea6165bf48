package org.orbitsweep.engine.link.atmosphere;

/**
 * A signal's polarisation. Rain takes more from a horizontal one, since raindrops are flattened.
 */
public enum Polarization {
  CIRCULAR(0),
  HORIZONTAL(1),
  VERTICAL(-1);

  private final double cosTwiceTilt;

  Polarization(double cosTwiceTilt) {
    this.cosTwiceTilt = cosTwiceTilt;
  }

  /** cos 2τ, where the tilt τ from the horizontal is 45°, 0° or 90°. */
  double cosTwiceTilt() {
    return cosTwiceTilt;
  }
}
