package org.orbitsweep.engine.plan;

/** Says why some values of a study's variables make no design. */
public final class ImpossibleDesignException extends RuntimeException {
  public ImpossibleDesignException(String reason) {
    super(reason, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
