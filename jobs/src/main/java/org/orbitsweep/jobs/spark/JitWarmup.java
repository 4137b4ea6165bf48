package org.orbitsweep.jobs.spark;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.Constellation;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.SharedResults;
import org.orbitsweep.engine.plan.BatchSettings;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.DesignSource;
import org.orbitsweep.engine.plan.LocalEvaluator;
import org.orbitsweep.engine.plan.WorkPlan;
import org.orbitsweep.engine.plan.WorkSlice;
import org.orbitsweep.engine.plan.WorkUnit;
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

  /** The one design that is run. It is never sent anywhere. */
  private record Sliver(DesignCase designCase, SharedResults shared) implements DesignSource {
    @Override
    public DesignCase read(Candidate candidate) {
      return designCase;
    }

    @Override
    public Object searchKey(Candidate candidate) {
      return candidate.id();
    }
  }

  private JitWarmup() {}

  static void run(DesignSource designs, Candidate first, BooleanSupplier isOver) {
    DesignCase whole = designs.read(first);
    Design design = whole.design();
    boolean isEnsemble = design.constellation().size() == 0;
    int sites = design.siteCount();
    if (sites == 0 && !isEnsemble) {
      return;
    }
    int chosen = Math.min(sites, Tiling.LARGEST);
    int[] tile = IntStream.range(0, chosen).map(k -> (int) ((long) k * sites / chosen)).toArray();
    int satellites = Math.min(SATELLITES, design.constellation().size());
    WorkSlice slice =
        isEnsemble
            ? new WorkSlice.Standalone(first, 0, 0, 1, true, 1)
            : new WorkSlice.Search(List.of(first), 0, 1, 0, satellites, 1);
    WorkPlan plan =
        new WorkPlan(
            new BatchSettings(List.of(tile), true, Set.of()),
            List.of(new WorkUnit(0, List.of(slice), false)));
    DesignSource sliver =
        isEnsemble
            ? designs
            : new Sliver(
                new DesignCase(cutDown(design, satellites), whole.analyses()), new SharedResults());

    for (int round = 0; round < ROUNDS && !isOver.getAsBoolean(); round++) {
      try (ParquetSink sink = ParquetSink.discarding()) {
        new LocalEvaluator(sliver, sink, seconds -> pause(seconds, isOver)).run(plan);
        if (round == 0) {
          // Parquet's footers alone take a thousand classes.
          sink.finish();
        }
      } catch (CancellationException tasksHaveBegun) {
        return;
      }
    }
  }

  private static Design cutDown(Design design, int satellites) {
    Window window = design.window();
    return new Design(
        design.id(),
        new Window(
            window.start(),
            Math.min(window.micros(), SLABS * Window.SLAB_MICROS),
            window.leapSeconds()),
        design.shape(),
        design.orientation(),
        new Constellation(design.constellation().satellites().subList(0, satellites)),
        design.service(),
        design.sites(),
        design.stations(),
        design.activeStations(),
        design.maskDeg(),
        design.visibility());
  }

  private static void pause(double secondsDone, BooleanSupplier isOver) {
    if (isOver.getAsBoolean()) {
      throw new CancellationException();
    }
    if (secondsDone > 0) {
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }
}
