package org.orbitsweep.engine.geodesy.tracking;

/** Measurements that do not determine what is asked of them. The message has cause and cure. */
public final class UnsolvableException extends RuntimeException {
  public UnsolvableException(String message) {
    super(message);
  }
}
