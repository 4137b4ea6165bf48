package org.orbitsweep.engine.analysis.imaging;

import java.util.OptionalLong;
import org.orbitsweep.engine.analysis.imaging.planner.Reservoir;
import org.orbitsweep.engine.interval.StepFunction;
import org.orbitsweep.engine.interval.TimeSpans;
import org.orbitsweep.engine.model.Battery;
import org.orbitsweep.engine.model.Recorder;

/** States a battery and a recorder as what the planner must not run out of. */
public final class Reservoirs {
  private Reservoirs() {}

  public static Reservoir charge(Battery battery, TimeSpans eclipses) {
    return new Reservoir(
        battery.capacity(),
        battery.initial(),
        eclipses.toSteps(-battery.idlePower(), battery.chargePower() - battery.idlePower()),
        battery.imagingPower(),
        battery.slewPower());
  }

  /** The free room of a recorder that runs during collects alone. */
  static Reservoir room(Recorder recorder, StepFunction downlinkRate) {
    double capacity = recorder.capacityBits();
    return new Reservoir(capacity, capacity, downlinkRate, recorder.bitsPerSecond(), 0);
  }

  /** When a reservoir first falls under 0 with no collect at all, in microseconds, if it does. */
  public static OptionalLong runsOutWhileIdle(Reservoir reservoir, long windowMicros) {
    StepFunction inflow = reservoir.inflow();
    double level = reservoir.initial();
    for (int step = 0; step < inflow.steps() && inflow.start(step) < windowMicros; step++) {
      double seconds = (Math.min(inflow.end(step), windowMicros) - inflow.start(step)) / 1e6;
      double after = level + inflow.value(step) * seconds;
      if (after < 0) {
        return OptionalLong.of(inflow.start(step) + Math.round(level / -inflow.value(step) * 1e6));
      }
      level = Math.min(reservoir.capacity(), after);
    }
    return OptionalLong.empty();
  }
}
