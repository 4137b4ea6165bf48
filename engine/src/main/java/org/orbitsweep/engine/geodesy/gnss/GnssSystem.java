package org.orbitsweep.engine.geodesy.gnss;

import java.util.Optional;
import java.util.stream.Stream;

/** A navigation system. */
public enum GnssSystem {
  GPS('G', 2 * 3600),
  GLONASS('R', 30 * 60);

  private final char letter;
  private final double validity;

  GnssSystem(char letter, double reach) {
    this.letter = letter;
    this.validity = reach;
  }

  /** The system that RINEX marks with a letter, if it is one of these. */
  public static Optional<GnssSystem> ofLetter(char letter) {
    return Stream.of(values()).filter(system -> system.letter == letter).findFirst();
  }

  /** A satellite's name, such as G05. */
  public String satellite(int number) {
    return letter + (number < 10 ? "0" : "") + number;
  }

  /** How far from its epoch a broadcast record is used, in seconds. */
  public double validity() {
    return validity;
  }
}
