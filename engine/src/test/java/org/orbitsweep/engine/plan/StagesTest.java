package org.orbitsweep.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.analysis.DivisibleStage;
import org.orbitsweep.engine.analysis.Findings;
import org.orbitsweep.engine.analysis.InMemory;
import org.orbitsweep.engine.analysis.Products;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StageContext;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.analysis.Totals;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.SharedResults;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.RowSink;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.table.Unit;
import org.orbitsweep.engine.visibility.Visibility;

/** A product is computed once, whichever tasks and designs need it. */
class StagesTest {
  private static final Design ANY = InMemory.random(new Random(1), 1, 1, 0, 0, Visibility.NONE);
  private static final Figure VALUE =
      Figure.of("value", "Value", Unit.COUNT, "what the stages give");

  /** Each piece of work that a stage has done. */
  private static final List<String> DONE = new ArrayList<>();

  /** The sum of the numbers from 1 to {@code last}. */
  private record Sum(int last, double seconds, double bytes) implements DivisibleStage<Long, Long> {
    @Override
    public String activity() {
      return "adding";
    }

    @Override
    public Cost cost(Workload workload) {
      return Cost.ofSeconds(seconds);
    }

    @Override
    public double productBytes(Workload workload) {
      return bytes;
    }

    @Override
    public int mostTasks(Workload workload) {
      return last;
    }

    @Override
    public Long makeShare(StageContext context, int task, int tasks) {
      long sum = 0;
      for (int number = 1 + task; number <= last; number += tasks) {
        DONE.add(number + " of " + last);
        sum += number;
      }
      context.progress().accept(1);
      return sum;
    }

    @Override
    public Long join(Products inputs, List<Long> shares) {
      return shares.stream().mapToLong(share -> share).sum();
    }

    /** All collide, so that only equality can tell them apart. */
    @Override
    public int hashCode() {
      return 0;
    }
  }

  private record Multiple(Sum sum, int factor, double seconds) implements Stage<Long> {
    @Override
    public String activity() {
      return "multiplying";
    }

    @Override
    public List<Stage<?>> inputs() {
      return List.of(sum);
    }

    @Override
    public Cost cost(Workload workload) {
      return Cost.ofSeconds(seconds);
    }

    @Override
    public double productBytes(Workload workload) {
      return Long.BYTES;
    }

    @Override
    public Long make(StageContext context) {
      DONE.add(factor + " times " + sum.last());
      long product = factor * context.inputs().of(sum);
      context.progress().accept(1);
      return product;
    }
  }

  private record Reading(long value) implements Totals {
    @Override
    public void add(Totals other) {
      assertThat(other).isEqualTo(this);
    }

    @Override
    public void conclude(DesignCase designCase, Findings findings) {
      findings.whole().put(VALUE, (double) value);
    }
  }

  private record Reader(Multiple declared, Stage<Long> read, double seconds)
      implements StandaloneAnalysis {
    @Override
    public List<Table<?>> tables() {
      return List.of();
    }

    @Override
    public List<Stage<?>> needs(Design design) {
      return List.of(declared);
    }

    @Override
    public Cost cost(Workload workload) {
      return Cost.ofSeconds(seconds);
    }

    @Override
    public int items(Design design) {
      return 5;
    }

    @Override
    public void run(AnalysisContext context, int first, int end) {
      context.totals().accept(new Reading(context.products().of(read)));
      context.progress().accept(1);
    }
  }

  private record Source(List<Reader> readers, SharedResults shared) implements DesignSource {
    Source(List<Reader> readers) {
      this(readers, new SharedResults());
    }

    @Override
    public DesignCase read(Candidate candidate) {
      Design design =
          new Design(
              candidate.id(),
              ANY.window(),
              ANY.shape(),
              ANY.orientation(),
              ANY.subject(),
              ANY.service(),
              ANY.sites(),
              ANY.stations(),
              ANY.activeStations(),
              ANY.maskDeg(),
              ANY.visibility());
      return new DesignCase(design, List.of(readers.get(candidate.id())));
    }

    Plan plan(int partitions, int cores) {
      List<DesignProfile> designs =
          IntStream.range(0, readers.size())
              .mapToObj(id -> DesignProfile.of(this, new Candidate(id, new double[0], false)))
              .toList();
      return Plan.of(
          this,
          new Batch(designs, Batch.Wanted.BOTH, Set.of(), Batch.Progress.WHOLE),
          partitions,
          cores);
    }
  }

  private static Reader reader(
      int last, int factor, double sumSeconds, double bytes, double ownSeconds) {
    Multiple multiple = new Multiple(new Sum(last, sumSeconds, bytes), factor, 0.01 * factor);
    return new Reader(multiple, multiple, ownSeconds);
  }

  @Property(tries = 200, seed = "26")
  void everyProductIsMadeOnceAndAllProgressIsReported(
      @ForAll long seed,
      @ForAll @IntRange(max = 30) int partitions,
      @ForAll @IntRange(min = 1, max = 16) int cores) {
    Random random = new Random(seed);
    double scale = Math.pow(10, random.nextInt(-4, 1));
    double bytes = random.nextBoolean() ? 8 : 5e7;
    List<Reader> readers = new ArrayList<>();
    for (int count = random.nextInt(1, 40); count > 0; count--) {
      int last = random.nextInt(1, 20);
      readers.add(
          reader(
              last,
              random.nextInt(1, 4),
              scale * last * last,
              bytes,
              Math.pow(10, random.nextDouble(-4, 1))));
    }
    Source source = new Source(readers);
    Plan plan = source.plan(partitions, cores);
    DoubleAdder reported = new DoubleAdder();
    DONE.clear();

    Map<Integer, DesignFigures> figures =
        new LocalEvaluator(source, RowSink.NONE, reported::add).run(plan).figures();

    assertThat(DONE).isNotEmpty().doesNotHaveDuplicates();
    for (int id = 0; id < readers.size(); id++) {
      Multiple multiple = readers.get(id).declared();
      int last = multiple.sum().last();
      assertThat(figures.get(id).whole().value(VALUE))
          .isEqualTo(multiple.factor() * last * (last + 1) / 2.0);
    }
    assertThat(reported.sum())
        .isCloseTo(plan.jobs().stream().mapToDouble(Job::seconds).sum(), withinPercentage(1e-6));
  }

  @Test
  void costlyProductGetsTasksOfItsOwnOnEveryCore() {
    Plan plan = new Source(List.of(reader(100, 1, 60, 8, 0.001))).plan(0, 8);

    assertThat(plan.jobs()).extracting(Job::activity).containsExactly("adding", "");
    assertThat(plan.jobs().get(0).tasks().size()).isGreaterThanOrEqualTo(8);
  }

  @Test
  void smallProductsOfASweepAreMadeWhereTheyAreRead() {
    Plan plan =
        new Source(IntStream.range(1, 300).mapToObj(k -> reader(k, 1, 0.05, 8, 0.001)).toList())
            .plan(0, 2);

    assertThat(plan.jobs())
        .singleElement()
        .satisfies(job -> assertThat(job.tasks()).hasSizeBetween(8, 10));
  }

  @Test
  void sharedProductsThatWouldNotAllFitTheHeapAreMadeAndFreedInTurn() {
    Plan plan =
        new Source(IntStream.range(1, 11).mapToObj(k -> reader(k, 1, 1, 5e7, 100)).toList())
            .plan(0, 16);

    List<Job> analyses = plan.jobs().stream().filter(job -> !job.makesProducts()).toList();
    assertThat(analyses).hasSize(5);
    // Two sums and their multiples.
    assertThat(analyses).allSatisfy(job -> assertThat(job.lastReads()).hasSize(4));
  }

  @Test
  void productThatWasNotDeclaredCannotBeRead() {
    Multiple multiple = reader(3, 1, 1, 8, 1).declared();
    Source source = new Source(List.of(new Reader(multiple, multiple.sum(), 1)));

    assertThatThrownBy(
            () -> new LocalEvaluator(source, RowSink.NONE, seconds -> {}).run(source.plan(1, 1)))
        .hasMessageContaining("Sum is read, but was not declared");
  }
}
