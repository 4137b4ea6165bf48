package org.orbitsweep.engine.tracking;

/** A fit that found no orbit. The message has cause and cure. */
public final class NoConvergence extends RuntimeException {
  NoConvergence(String message) {
    super(message);
  }
}
