package org.orbitsweep.bench;

/** Says why a figure cannot be had here. Its row says so, and the other rows go on. */
final class NotMeasurableException extends RuntimeException {
  NotMeasurableException(String reason) {
    super(reason);
  }
}
