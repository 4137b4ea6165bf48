package org.orbitsweep.engine.plan;

import java.io.Serializable;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.DivisibleStage;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.Workload;

/**
 * All that the planner needs to know of a stage.
 *
 * @param id names its product. It is the same for equal stages of different designs
 * @param inputs the ids of the products that it reads
 */
public record StageProfile(
    int id,
    List<Integer> inputs,
    String activity,
    double seconds,
    double setupSeconds,
    double solverSeconds,
    double productBytes,
    int mostTasks)
    implements Serializable {

  static StageProfile of(
      int id, List<Integer> inputs, Stage<?> stage, Cost cost, Workload workload) {
    return new StageProfile(
        id,
        inputs,
        stage.activity(),
        cost.seconds(),
        cost.setupSeconds(),
        cost.solverSeconds(),
        stage.productBytes(workload),
        stage instanceof DivisibleStage<?, ?> divisible
            ? Math.max(1, divisible.mostTasks(workload))
            : 1);
  }

  /** The stages of some designs, each once. */
  static Collection<StageProfile> distinct(List<DesignProfile> designs) {
    Map<Integer, StageProfile> byId = new LinkedHashMap<>();
    designs.forEach(design -> design.stages().forEach(stage -> byId.putIfAbsent(stage.id, stage)));
    return byId.values();
  }
}
