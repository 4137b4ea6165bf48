package org.orbitsweep.jobs.scenario;

import org.orbitsweep.jobs.scenario.design.RootKeys;
import org.orbitsweep.jobs.scenario.outputs.Outputs;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.sweep.SweepKeys;

/** Every key that may stand at the top level of a scenario. */
final class ScenarioLayout {
  static final Layout ROOT =
      Layout.of(
              RootKeys.START,
              RootKeys.DURATION,
              RootKeys.END,
              RootKeys.EARTH,
              RootKeys.DYNAMICS,
              RootKeys.SATELLITES,
              RootKeys.FAILED_SATELLITES,
              RootKeys.SITES,
              RootKeys.STATIONS,
              RootKeys.ACTIVE_STATIONS,
              RootKeys.VISIBILITY,
              SweepKeys.KEY,
              RootKeys.ENSEMBLE)
          .with(Outputs.LAYOUT);

  private ScenarioLayout() {}
}
