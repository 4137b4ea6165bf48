package org.orbitsweep.jobs.spark;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.Constellation;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.SharedResults;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.DesignSource;
import org.orbitsweep.engine.plan.LocalEvaluator;
import org.orbitsweep.engine.plan.Plan;
import org.orbitsweep.jobs.parquet.ParquetSink;

/**
 * Runs a sliver of a scenario again and again, and throws the rows away. Until a vector kernel is
 * compiled it runs some 200 times slower, and tasks that ran it so would also starve the compiler.
 */
final class JitWarmup {
  private static final int SATELLITES = 32;
  private static final int SLABS = 4;
  private static final int ROUNDS = 40;

  /** Between slabs, to leave the processor to Spark and the compiler. */
  private static final Duration PAUSE = Duration.ofMillis(30);

  /**
   * A rehearsal reports one second of work. Smaller steps than this share of it are those of
   * stages.
   */
  private static final double LEAST_STEP = 0.1;

  /** The one design that is run. It is never sent anywhere. */
  private record Sliver(DesignCase designCase, SharedResults shared) implements DesignSource {
    @Override
    public DesignCase read(Candidate candidate) {
      return designCase;
    }
  }

  private JitWarmup() {}

  static void run(DesignSource designs, Candidate first, BooleanSupplier isOver) {
    DesignCase whole = designs.read(first);
    DesignSource sliver =
        whole.design().subject() instanceof Constellation constellation
            ? new Sliver(
                new DesignCase(cutDown(whole.design(), constellation), whole.analyses()),
                new SharedResults())
            : designs;
    Plan.rehearsal(sliver, first).ifPresent(plan -> rehearse(sliver, plan, isOver));
  }

  private static void rehearse(DesignSource sliver, Plan plan, BooleanSupplier isOver) {
    for (int round = 0; round < ROUNDS && !isOver.getAsBoolean(); round++) {
      try (ParquetSink sink = ParquetSink.discarding()) {
        new LocalEvaluator(sliver, sink, seconds -> pause(seconds, isOver)).run(plan);
      } catch (CancellationException tasksHaveBegun) {
        return;
      }
    }
  }

  private static Design cutDown(Design design, Constellation constellation) {
    int satellites = Math.min(SATELLITES, constellation.size());
    Window window = design.window();
    return new Design(
        design.id(),
        new Window(
            window.start(),
            Math.min(window.micros(), SLABS * Window.SLAB_MICROS),
            window.leapSeconds()),
        design.shape(),
        design.orientation(),
        new Constellation(constellation.satellites().subList(0, satellites)),
        design.service(),
        design.sites(),
        design.stations(),
        design.activeStations(),
        design.maskDeg(),
        design.visibility(),
        design.ownLimits());
  }

  private static void pause(double secondsDone, BooleanSupplier isOver) {
    if (isOver.getAsBoolean()) {
      throw new CancellationException();
    }
    if (secondsDone > LEAST_STEP) {
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }
}
