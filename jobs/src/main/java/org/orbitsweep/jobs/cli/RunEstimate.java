package org.orbitsweep.jobs.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orbitsweep.engine.plan.DesignProfile;
import org.orbitsweep.engine.plan.Estimate;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.scenario.Scenario;

/** What a run will take, for {@code check}. */
public final class RunEstimate {
  /** What the start of Java and Spark adds to any run, in seconds. */
  private static final double START = 3.5;

  /** The most that compiling the kernels of the pass search adds, in seconds. */
  private static final double COMPILING = 1.5;

  private RunEstimate() {}

  /**
   * Returns the figures by the names of their columns.
   *
   * @throws BadInput if the run would not fit the heap
   */
  public static Map<String, Long> of(Scenario scenario, String scenarioName) {
    List<DesignProfile> typical = scenario.study().typicalDesigns();
    Estimate estimate =
        Estimate.of(scenario.designs(), typical)
            .times((double) scenario.study().size() / typical.size());
    if (estimate.heapBytes() > Runtime.getRuntime().maxMemory()) {
      throw new BadInput(
          scenarioName
              + ": the run needs about "
              + about(estimate.heapBytes() / (1 << 20))
              + " MB of memory, which does not fit. "
              + HeapAdvice.cure(estimate.heapBytes()));
    }
    int cores = Runtime.getRuntime().availableProcessors();
    Map<String, Long> figures = new LinkedHashMap<>();
    figures.put("designs", (long) scenario.study().size() + scenario.impossibleDesigns());
    figures.put("impossible_designs", (long) scenario.impossibleDesigns());
    figures.put("satellites", estimate.satellites());
    figures.put("sites", (long) scenario.first().siteCount());
    figures.put("passes", about(estimate.passes()));
    figures.put("bytes", about(estimate.diskBytes()));
    figures.put("core_time_s", about(estimate.coreSeconds()));
    double compiling = scenario.isEnsemble() ? 0 : Math.min(COMPILING, estimate.coreSeconds());
    double simulating = Math.max(estimate.longestSeconds(), estimate.coreSeconds() / cores);
    figures.put("time_s", about(START + compiling + simulating));
    return figures;
  }

  /** A whole number with two significant digits, which is all that an estimate has. */
  private static long about(double value) {
    return new BigDecimal(Math.ceil(value), new MathContext(2)).longValue();
  }
}
