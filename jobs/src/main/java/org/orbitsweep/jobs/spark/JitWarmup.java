package org.orbitsweep.jobs.spark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.coverage.Sightings;
import org.orbitsweep.jobs.plan.WorkPlan;
import org.orbitsweep.jobs.plan.WorkSlice;
import org.orbitsweep.jobs.scenario.Design;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.tables.Table;
import org.orbitsweep.jobs.tables.TableWriter;

/**
 * Searches a sliver of a scenario again and again, and throws the rows away. Until a vector kernel
 * is compiled it runs some 200 times slower, and tasks that ran it so would also starve the
 * compiler.
 */
final class JitWarmup implements Attempt, AutoCloseable {
  private static final int SATELLITES = 32;
  private static final int SLABS = 4;
  private static final int ROUNDS = 40;

  /** Between slabs, to leave the processor to Spark and the compiler. */
  private static final Duration PAUSE = Duration.ofMillis(30);

  private final List<TableWriter<?>> writers = new ArrayList<>();

  private JitWarmup() {}

  static void of(Scenario scenario, BooleanSupplier isOver) {
    Design design = scenario.first();
    scenario.designs().world(design);
    int sites = design.sites().size();
    if (sites == 0) {
      return;
    }
    int chosen = Math.min(sites, Tiling.LARGEST);
    int[] tile = IntStream.range(0, chosen).map(k -> (int) ((long) k * sites / chosen)).toArray();
    Work work =
        new Work(scenario.designs(), new WorkPlan(List.of(tile), List.of()), scenario.hasSensors());
    WorkSlice piece =
        new WorkSlice(
            WorkSlice.Kind.SEARCH,
            design.id(),
            0,
            1,
            0,
            Math.min(SATELLITES, design.members().size()),
            0);
    for (int round = 0; round < ROUNDS && !isOver.getAsBoolean(); round++) {
      try (JitWarmup rehearsal = new JitWarmup()) {
        play(new Task(work, rehearsal), piece, round == 0, isOver);
      }
    }
  }

  private static void play(Task task, WorkSlice piece, boolean isFirst, BooleanSupplier isOver) {
    Search search = new Search(task, piece);
    Fold fold = new Fold(task, piece, search.design());
    for (int slab = 0; slab < SLABS && search.hasNext() && !isOver.getAsBoolean(); slab++) {
      fold.add(0, search.next(new Sightings()));
      LockSupport.parkNanos(PAUSE.toNanos());
    }
    if (isFirst) {
      // Parquet's footers alone take a thousand classes.
      fold.finish();
      task.finish();
    }
  }

  @Override
  public <B> TableWriter<B> open(Table<B> table) {
    TableWriter<B> writer = TableWriter.discarding(table);
    writers.add(writer);
    return writer;
  }

  @Override
  public void close() {
    writers.forEach(TableWriter::close);
  }

  @Override
  public void advance(double seconds) {
    // No one waits for it.
  }
}
