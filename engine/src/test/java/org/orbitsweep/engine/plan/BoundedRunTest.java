package org.orbitsweep.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.analysis.FoldedAnalysis;
import org.orbitsweep.engine.analysis.InMemory;
import org.orbitsweep.engine.analysis.PartialFigures;
import org.orbitsweep.engine.analysis.ScopedFigure;
import org.orbitsweep.engine.analysis.Warnings;
import org.orbitsweep.engine.analysis.coincidence.CoincidenceAnalysis;
import org.orbitsweep.engine.analysis.coverage.CoverageAnalysis;
import org.orbitsweep.engine.analysis.coverage.CoverageFigures;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.SharedResults;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.table.Bounds;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Figures;
import org.orbitsweep.engine.table.RowSink;
import org.orbitsweep.engine.visibility.Visibility;

class BoundedRunTest {
  private static final Candidate ONLY = new Candidate(0, new double[0], false);

  /** The true figures are those of an ordinary batch, which knows nothing of bounds. */
  @Property(tries = 25, seed = "5")
  void everyBoundHoldsTheTrueFigureThroughoutAndClosesOnIt(@ForAll long seed) {
    Random random = new Random(seed);
    Design design =
        InMemory.random(
            random,
            1 + random.nextInt(5),
            1 + random.nextInt(60),
            260 + random.nextInt(200),
            0,
            Visibility.NONE);
    OptionalLong minRevisit =
        random.nextBoolean()
            ? OptionalLong.of(random.nextLong(3_000_000_000L))
            : OptionalLong.empty();
    BitSet all = new BitSet();
    all.set(0, design.constellation().size());
    FoldedAnalysis<?> analysis =
        random.nextInt(5) == 0
            ? new CoincidenceAnalysis(all, all, random.nextLong(100_000_000), false)
            : new CoverageAnalysis(
                1 + random.nextInt(2), minRevisit, random.nextBoolean(), false, false, false);
    DesignFigures truth = InMemory.run(design, analysis).figures();
    List<ScopedFigure> asked =
        analysis.figures().stream()
            .filter(figure -> analysis.bound(figure).isPresent() && random.nextInt(4) > 0)
            .map(figure -> new ScopedFigure(figure, random.nextBoolean() ? "odd" : null))
            .toList();
    DesignCase designCase = new DesignCase(design, List.of(analysis));
    DesignSource source = new InMemory.OneDesign(designCase, new SharedResults());
    BoundedRun.Common common =
        new BoundedRun.Common(
            new RangeContext(
                source, Kernels.fastest(), RowSink.NONE, new Warnings(), designs -> {}));
    Function<PartialFigures, BoundedRun> checked =
        partial ->
            new BoundedRun(
                common,
                ONLY,
                designCase,
                partial,
                () -> {
                  asked.forEach(figure -> assertHolds(partial, figure, truth));
                  return false;
                });

    checked.apply(new PartialFigures(designCase, asked, source.shared())).overSample();
    PartialFigures whole = new PartialFigures(designCase, asked, source.shared());
    DesignFigures found = checked.apply(whole).toTheEnd().orElseThrow();

    for (Figure figure : analysis.figures()) {
      assertThat(Double.valueOf(found.whole().value(figure)))
          .isEqualTo(Double.valueOf(truth.whole().value(figure)));
    }
    for (ScopedFigure scoped : asked) {
      Figures figures = of(truth, scoped);
      Bounds bounds = whole.bounds(scoped.figure(), scoped.group());
      assertThat(bounds.leftOut()).isEqualTo(figures.leftOut(scoped.figure()));
      double value = figures.value(scoped.figure());
      // The mean revisit is over fewer sites than its bound.
      if (!Double.isNaN(value) && !scoped.figure().equals(CoverageFigures.MEAN_REVISIT)) {
        double end =
            scoped.figure().equals(CoverageFigures.MIN_COVERED_FRACTION)
                ? bounds.greatest()
                : bounds.least();
        assertThat(end).as(scoped.toString()).isCloseTo(value, within(1e-5 + 0.01 * value));
      }
    }
  }

  private static Figures of(DesignFigures figures, ScopedFigure scoped) {
    return scoped.group() == null ? figures.whole() : figures.groups().get(scoped.group());
  }

  private static void assertHolds(
      PartialFigures partial, ScopedFigure scoped, DesignFigures truth) {
    Bounds bounds = partial.bounds(scoped.figure(), scoped.group());
    double value = of(truth, scoped).value(scoped.figure());
    assertThat(value < bounds.least() || value > bounds.greatest())
        .as("%s is %s, outside %s", scoped, value, bounds)
        .isFalse();
    assertThat(bounds.least()).isNotNaN();
    assertThat(bounds.leftOut()).isLessThanOrEqualTo(of(truth, scoped).leftOut(scoped.figure()));
  }
}
