package org.orbitsweep.engine.visibility;

/** A sphere of the equatorial radius does not hide the Sun's centre from the satellite. */
public record SatelliteLit() implements Constraint {
  @Override
  public double secondsPerPass() {
    return 0.03e-6;
  }

  @Override
  public void cut(IntervalBatch batch) {
    batch.keepPositive(batch::sunlight);
  }
}
