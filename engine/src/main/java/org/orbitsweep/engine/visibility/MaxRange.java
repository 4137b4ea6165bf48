package org.orbitsweep.engine.visibility;

/** The satellite is at most so many metres from the site. */
public record MaxRange(double metres) implements Constraint {
  @Override
  public double secondsPerPass() {
    return 0.1e-6;
  }

  @Override
  public void cut(IntervalBatch batch) {
    batch.keepPositive((k, u) -> metres * metres - batch.rangeSquared(k, u));
  }
}
