package org.orbitsweep.engine.geodesy.tracking;

/** A fit that found no orbit. The message has cause and cure. */
public final class NoConvergenceException extends RuntimeException {
  NoConvergenceException(String message) {
    super(message);
  }
}
