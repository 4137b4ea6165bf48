package org.orbitsweep.jobs.feedback;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.model.Ensemble;
import org.orbitsweep.engine.plan.Estimate;
import org.orbitsweep.engine.plan.PassSample;
import org.orbitsweep.engine.study.Forecast;
import org.orbitsweep.engine.table.Unit;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.spark.SparkHost;

/** What a run will take, for {@code check}. A figure that cannot be foreseen is null. */
public final class RunEstimate {
  /** What the start of Java and Spark adds to a run, in seconds. */
  private static final double START = 3.5;

  /** What the start of Java alone adds, in a run that is too short to start Spark. */
  private static final double START_WITHOUT_SPARK = 1.5;

  /** The most that compiling the kernels of the pass search adds, in seconds. */
  private static final double COMPILING = 1.5;

  /** A schedule of many competing contacts can take this many times its declared cost. */
  private static final double SOLVER_SPREAD = 20;

  // The seconds that each of these takes, beside the simulation.
  private static final double READING_DESIGN = 20e-6;
  private static final double READING_SATELLITE = 0.5e-6;
  private static final double PLANNING_DESIGN = 30e-6;
  private static final double RANKING_DESIGN = 2e-6;
  private static final double BATCH = 0.03;

  // What the driver keeps of each design.
  private static final double BYTES_PER_FIGURE = 10;
  private static final double BYTES_PER_COORDINATE = 24;
  private static final double BYTES_PER_DESIGN = 60;
  private static final double BYTES_PER_PLANNED_DESIGN = 1000;

  /** A figure in {@code summary}, where many are null or the same for all designs. */
  private static final double DISK_BYTES_PER_FIGURE = 4;

  /** Spark refuses to start in less. */
  private static final double LEAST_HEAP = 540e6;

  /** What Spark and the tasks' buffers take. */
  private static final double SPARK_HEAP = 200e6;

  /** The collector keeps a third of the heap for new objects. */
  private static final double HEADROOM = 1.5;

  private final Scenario scenario;
  private final String scenarioName;
  private final Estimate estimate;
  private final PassSample sample;
  private final Forecast forecast;
  private final int cores;

  RunEstimate(Scenario scenario, String scenarioName, int cores) {
    this.scenario = scenario;
    this.scenarioName = scenarioName;
    this.cores = cores;

    forecast = scenario.study().forecast();
    estimate =
        Estimate.of(scenario.designs(), forecast.demand(), forecast.typical(), forecast.designs());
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
    double heapBytes = run.leastHeapBytes();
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
    figures.put("designs", (long) forecast.designs() + forecast.impossible());
    figures.put("impossible_designs", (long) forecast.impossible());
    long satellites = estimate.satellites();
    figures.put("satellites", forecast.isCounted() ? satellites : about((double) satellites));
    figures.put("sites", (long) scenario.first().siteCount());
    figures.put("passes", sample.isConclusive() ? about(estimate.passes()) : null);
    figures.put("bytes", areBytesKnown() ? about(diskBytes()) : null);
    boolean isTimeKnown = !scheduleHidesTime() && !reentryHidesTime();
    figures.put("core_time_s", isTimeKnown ? about(coreSeconds()) : null);
    figures.put("time_s", isTimeKnown ? about(seconds()) : null);
    figures.put(
        "heap_bytes", about(Math.max(LEAST_HEAP, SPARK_HEAP + HEADROOM * leastHeapBytes())));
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
    if (scenario.isFrontOnly()) {
      reasons.add(
          "the passes, bytes and time are those of every design, as without front_only. How much it prunes is not known until the run.");
    }
    if (forecast.confirms()) {
      reasons.add(
          "the time leaves out the confirmation, which is not known until the front is, and may take longer than the rest.");
    }
    // Only now have all designs of a long sweep been read.
    Stream<String> ofDesigns =
        Stream.concat(scenario.designs().warnings().stream(), forecast.warnings().stream())
            .filter(warning -> !scenario.warnings().contains(warning));
    return Stream.concat(ofDesigns, reasons.stream().map(reason -> scenarioName + ": " + reason))
        .toList();
  }

  /** Says which counts are scaled up from a sample, if any are. */
  public Optional<String> sampleNote() {
    if (sample.isWhole() || !sample.isConclusive()) {
      return Optional.empty();
    }
    String counts = forecast.isCounted() ? "The passes" : "The satellites and passes";
    return Optional.of(counts + " are estimated, and not counted: " + describeSample());
  }

  private String describeSample() {
    int designs = forecast.designs();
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
    boolean startsSpark = taskSeconds() / cores > SparkHost.SECONDS_WITHOUT_SPARK;
    return (startsSpark ? START : START_WITHOUT_SPARK)
        + compiling
        + driverSeconds()
        + Math.max(estimate.longestSeconds(), taskSeconds() / cores);
  }

  private double readingSeconds() {
    return forecast.designs() * READING_DESIGN + estimate.satellites() * READING_SATELLITE;
  }

  private double taskSeconds() {
    return estimate.coreSeconds() + readingSeconds();
  }

  /** The time that no further core shortens, after the start. */
  private double driverSeconds() {
    return (forecast.batches() - 1) * BATCH
        + forecast.designs() * RANKING_DESIGN
        + (forecast.readsOnDriver() ? readingSeconds() + forecast.designs() * PLANNING_DESIGN : 0);
  }

  private double coreSeconds() {
    return taskSeconds() + driverSeconds();
  }

  private double diskBytes() {
    return estimate.diskBytes()
        + DISK_BYTES_PER_FIGURE * forecast.designs() * scenario.figures().size();
  }

  /** What the run keeps, without Spark's own share or room for the collector. */
  private double leastHeapBytes() {
    double each =
        scenario.figures().size() * BYTES_PER_FIGURE * (1 + scenario.goals().groups().size())
            + scenario.space().width() * BYTES_PER_COORDINATE
            + (forecast.readsOnDriver() ? BYTES_PER_PLANNED_DESIGN : BYTES_PER_DESIGN);
    return estimate.heapBytes() + forecast.designs() * each;
  }

  // A figure is known if it holds within a factor of two.

  private boolean areBytesKnown() {
    return sample.isConclusive() || estimate.doubts().passBytes() <= diskBytes() / 2;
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
