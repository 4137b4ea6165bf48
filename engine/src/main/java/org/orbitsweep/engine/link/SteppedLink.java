package org.orbitsweep.engine.link;

import org.orbitsweep.engine.access.LineOfSight;
import org.orbitsweep.engine.interval.LevelCrossings;

/** A link whose rate goes in steps with the elevation. */
final class SteppedLink implements Link {
  private final RateIntegral integral;

  /** Takes the sines of elevations as the thresholds. */
  SteppedLink(RateSteps rates) {
    integral =
        new RateIntegral(rates, LevelCrossings.toleranceOfCosine(rates.steps().get(0).threshold()));
  }

  @Override
  public State stateAt(LineOfSight sight, double time) {
    return new State(integral.rateAt(sight.sinElevation(time)), null);
  }

  @Override
  public void carry(LineOfSight sight, double from, double to, Throughput sum) {
    integral.add(sight::sinElevation, from, to, sum);
  }
}
