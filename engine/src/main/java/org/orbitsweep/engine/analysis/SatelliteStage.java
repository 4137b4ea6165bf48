package org.orbitsweep.engine.analysis;

import java.io.Serializable;
import java.util.List;

/** A stage that works out a value for each satellite by itself. Tasks share out the satellites. */
public interface SatelliteStage<T extends Serializable>
    extends DivisibleStage<PerSatellite<T>, PerSatellite<T>> {

  int satellites();

  /** The values of the satellites in [first, end). */
  List<T> makeFor(StageContext context, int first, int end);

  @Override
  default int mostTasks(Workload workload) {
    return satellites();
  }

  @Override
  default PerSatellite<T> makeShare(StageContext context, int task, int tasks) {
    int first = (int) ((long) task * satellites() / tasks);
    int end = (int) ((task + 1L) * satellites() / tasks);
    return new PerSatellite<>(makeFor(context, first, end));
  }

  @Override
  default PerSatellite<T> join(Products inputs, List<PerSatellite<T>> shares) {
    return new PerSatellite<>(shares.stream().flatMap(share -> share.values().stream()).toList());
  }
}
