package org.orbitsweep.jobs.feedback;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.model.Ensemble;
import org.orbitsweep.engine.plan.DesignProfile;
import org.orbitsweep.engine.plan.Estimate;
import org.orbitsweep.engine.plan.PassSample;
import org.orbitsweep.engine.table.Unit;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.scenario.Scenario;

/** What a run will take, for {@code check}. A figure that cannot be foreseen is null. */
public final class RunEstimate {
  /** What the start of Java and Spark adds to any run, in seconds. */
  private static final double START = 3.5;

  /** The most that compiling the kernels of the pass search adds, in seconds. */
  private static final double COMPILING = 1.5;

  /** A schedule of many competing contacts can take this many times its declared cost. */
  private static final double SOLVER_SPREAD = 20;

  private final Scenario scenario;
  private final String scenarioName;
  private final Estimate estimate;
  private final PassSample sample;
  private final boolean hasEveryDesign;
  private final int cores;

  RunEstimate(Scenario scenario, String scenarioName, int cores) {
    this.scenario = scenario;
    this.scenarioName = scenarioName;
    this.cores = cores;
    List<DesignProfile> typical = scenario.study().typicalDesigns();
    hasEveryDesign = typical.size() == scenario.study().size();
    estimate = Estimate.of(scenario.designs(), typical, scenario.study().size());
    sample = estimate.doubts().sample();
  }

  /**
   * Estimates a run on this machine.
   *
   * @throws BadInput if the run would not fit the heap
   */
  public static RunEstimate of(Scenario scenario, String scenarioName) {
    RunEstimate run =
        new RunEstimate(scenario, scenarioName, Runtime.getRuntime().availableProcessors());
    double heapBytes = run.estimate.heapBytes();
    if (heapBytes > Runtime.getRuntime().maxMemory()) {
      throw new BadInput(
          scenarioName
              + ": the run needs about "
              + about(heapBytes / (1 << 20))
              + " MB of memory, which does not fit. "
              + HeapAdvice.cure(heapBytes));
    }
    return run;
  }

  /** The figures by the names of their columns. */
  public Map<String, @Nullable Long> figures() {
    Map<String, @Nullable Long> figures = new LinkedHashMap<>();
    figures.put("designs", (long) scenario.study().size() + scenario.impossibleDesigns());
    figures.put("impossible_designs", (long) scenario.impossibleDesigns());
    long satellites = estimate.satellites();
    figures.put("satellites", hasEveryDesign ? satellites : about((double) satellites));
    figures.put("sites", (long) scenario.first().siteCount());
    figures.put("passes", sample.isConclusive() ? about(estimate.passes()) : null);
    figures.put("bytes", areBytesKnown() ? about(estimate.diskBytes()) : null);
    boolean isTimeKnown = !scheduleHidesTime() && !reentryHidesTime();
    figures.put("core_time_s", isTimeKnown ? about(estimate.coreSeconds()) : null);
    figures.put("time_s", isTimeKnown ? about(seconds()) : null);
    return figures;
  }

  /** Says why each null figure is not known, and what the others leave out. */
  public List<String> warnings() {
    List<String> reasons = new ArrayList<>();
    if (!sample.isConclusive()) {
      reasons.add(
          "the number of passes is not known, because "
              + describeSample()
              + " That is too little to scale up, and the rest may have more. Run the scenario to count them.");
    }
    if (scheduleHidesTime()) {
      reasons.add(
          "the time is not known, because that of a schedule depends on how its contacts compete."
              + " To gauge it, run the scenario with a shorter duration.");
    } else if (reentryHidesTime()) {
      reasons.add(
          "the time is not known, because satellites may re-enter early. If none does, the run takes about "
              + Unit.SECONDS.describe((double) about(seconds()))
              + ". A shorter duration, a greater dynamics.tolerance_m or a longer dynamics.step_s takes less.");
    }
    if (estimate.doubts().mayEndEarlySeconds() > estimate.coreSeconds() / 2
        && estimate.passes() > 0) {
      reasons.add("passes and bytes are too high if satellites re-enter early, as they may.");
    }
    if (scenario.study().confirmation() != null) {
      reasons.add(
          "the time leaves out the confirmation, which is not known until the front is, and may take longer than the rest.");
    }
    return reasons.stream().map(reason -> scenarioName + ": " + reason).toList();
  }

  /** Says which counts are scaled up from a sample, if any are. */
  public Optional<String> sampleNote() {
    if (sample.isWhole() || !sample.isConclusive()) {
      return Optional.empty();
    }
    String counts = hasEveryDesign ? "The passes" : "The satellites and passes";
    return Optional.of(counts + " are estimated, and not counted: " + describeSample());
  }

  private String describeSample() {
    int designs = scenario.study().size();
    return String.format(
        Locale.ROOT,
        "a sample of %s found %,d %s.",
        sample.designs().size() < designs
            ? String.format(Locale.ROOT, "%,d of the %,d designs", sample.designs().size(), designs)
            : "the satellites, sites and days",
        sample.passes(),
        sample.passes() == 1 ? "pass" : "passes");
  }

  private double seconds() {
    double compiling =
        scenario.first().subject() instanceof Ensemble
            ? 0
            : Math.min(COMPILING, estimate.coreSeconds());
    return START + compiling + Math.max(estimate.longestSeconds(), estimate.coreSeconds() / cores);
  }

  // A figure is known if it holds within a factor of two.

  private boolean areBytesKnown() {
    return sample.isConclusive() || estimate.doubts().passBytes() <= estimate.diskBytes() / 2;
  }

  private boolean scheduleHidesTime() {
    return SOLVER_SPREAD * estimate.doubts().solverSeconds() > START + estimate.coreSeconds();
  }

  private boolean reentryHidesTime() {
    return estimate.doubts().mayEndEarlySeconds() > (START + estimate.coreSeconds()) / 2;
  }

  /** A whole number with two significant digits, which is all that an estimate has. */
  private static long about(double value) {
    // Sums and ratios leave a whole count a few bits over, which must not round it up.
    return new BigDecimal(Math.ceil(value * (1 - 1e-12)), new MathContext(2)).longValue();
  }
}
