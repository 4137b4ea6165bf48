package org.orbitsweep.generator;

/** A formula that has no vector form, or is no valid Java. */
final class FormulaException extends RuntimeException {
  private final boolean isLocated;

  FormulaException(String message) {
    this(message, false);
  }

  private FormulaException(String message, boolean isLocated) {
    super(message);
    this.isLocated = isLocated;
  }

  /** The same failure with its file and line. The innermost statement names the place. */
  FormulaException at(String place) {
    return isLocated ? this : new FormulaException(place + ": " + getMessage(), true);
  }
}
