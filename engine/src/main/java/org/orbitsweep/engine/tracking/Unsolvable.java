package org.orbitsweep.engine.tracking;

/** Measurements that do not determine what is asked of them. The message has cause and cure. */
public final class Unsolvable extends RuntimeException {
  public Unsolvable(String message) {
    super(message);
  }
}
