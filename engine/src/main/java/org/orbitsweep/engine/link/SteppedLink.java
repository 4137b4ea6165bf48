package org.orbitsweep.engine.link;

import org.orbitsweep.engine.access.LineOfSight;

/** A link whose rate goes in steps with the elevation. */
final class SteppedLink implements Link {
  private final RateIntegral integral;

  /** Takes the sines of elevations as the thresholds. */
  SteppedLink(RateSteps rates) {
    integral = new RateIntegral(rates);
  }

  @Override
  public State stateAt(LineOfSight sight, double time) {
    return new State(integral.rateAt(sight.sightAt(time).sinElevation()), null);
  }

  @Override
  public void carry(LineOfSight sight, double from, double to, Throughput sum) {
    integral.add(time -> sight.sightAt(time).sinElevation(), from, to, sum);
  }
}
