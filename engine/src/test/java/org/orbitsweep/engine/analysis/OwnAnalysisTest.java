package org.orbitsweep.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.analysis.passes.PassesAnalysis;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.table.Unit;
import org.orbitsweep.engine.visibility.Visibility;

/** A new output needs no change to any other class. This one gives each site's longest pass. */
class OwnAnalysisTest {
  private static final Figure LONGEST =
      Figure.of(
              "longest_pass_s",
              "Longest pass",
              Unit.SECONDS,
              "the longest pass over a site, or 0 without one")
          .gatheredBy(Figure.Gathering.MEAN)
          .higherIsBetter();

  private record Row(int site, double seconds) {}

  private static final Table<Row> TABLE =
      new Table<>(
          "longest", List.of(Column.id(Id.SITE, Row::site), Column.of(LONGEST, Row::seconds)));

  /**
   * By the sites of a tile. It serves as the digest of one slab, and as what the fold keeps of all.
   */
  private record Longest(long[] micros) implements FoldedAnalysis.Digest<Longest> {
    @Override
    public void add(Longest other) {
      Arrays.setAll(micros, site -> Math.max(micros[site], other.micros[site]));
    }
  }

  private static final class LongestTotals extends RowTotals<Row> {
    @Override
    protected List<Statistic<Row>> statistics() {
      return List.of(Statistic.of(LONGEST, Row::seconds));
    }
  }

  private record LongestAnalysis() implements FoldedAnalysis<Longest> {
    @Override
    public List<Table<?>> tables() {
      return List.of(TABLE);
    }

    @Override
    public List<Figure> figures() {
      return List.of(LONGEST);
    }

    @Override
    public List<Figure> siteFigures() {
      return figures();
    }

    @Override
    public Cost cost(Workload workload) {
      return Cost.ofSeconds(workload.passes() * 5e-9)
          .plusRows(workload.sites())
          .plusHeapPerSite(Long.BYTES);
    }

    @Override
    public Digester<Longest> digester(AnalysisContext context, SearchScope scope) {
      return passes -> {
        long[] micros = new long[passes.tile().size()];
        PassBuffer buffer = passes.buffer();
        for (int pass = 0; pass < passes.size(); pass++) {
          if (passes.isWhole(pass)) {
            micros[buffer.site(pass)] =
                Math.max(micros[buffer.site(pass)], buffer.end(pass) - buffer.start(pass));
          }
        }
        return new Longest(micros);
      };
    }

    @Override
    public Fold<Longest> fold(AnalysisContext context, List<Tile> tiles) {
      List<Longest> kept = tiles.stream().map(tile -> new Longest(new long[tile.size()])).toList();
      return new Fold<>() {
        @Override
        public void add(int slab, int tile, Longest digest) {
          kept.get(tile).add(digest);
        }

        @Override
        public void finish() {
          LongestTotals totals = new LongestTotals();
          for (int tile = 0; tile < tiles.size(); tile++) {
            for (int site = 0; site < tiles.get(tile).size(); site++) {
              Row row = new Row(tiles.get(tile).siteId(site), kept.get(tile).micros()[site] / 1e6);
              context.writer(TABLE).add(row);
              totals.add(row, context.design().sites(), row.site());
            }
          }
          context.totals().accept(totals);
        }
      };
    }
  }

  @Test
  void ownAnalysisGetsItsTableItsFigureAndItsGroups() {
    Design design = InMemory.random(new Random(1), 6, 4, 300, 0, Visibility.NONE);

    InMemory.Run run = InMemory.run(design, new PassesAnalysis(false), new LongestAnalysis());

    double[] longest = new double[design.siteCount()];
    for (Map<String, Double> pass : run.rows("passes")) {
      int site = pass.get("site_id").intValue();
      longest[site] = Math.max(longest[site], pass.get("duration_s"));
    }
    assertThat(run.rows("longest"))
        .hasSize(300)
        .allSatisfy(
            row ->
                assertThat(row.get("longest_pass_s"))
                    .isEqualTo(longest[row.get("site_id").intValue()]));
    double[] weights = design.sites().sites().weight();
    double ofOdd =
        IntStream.range(0, 150).mapToDouble(k -> weights[2 * k + 1] * longest[2 * k + 1]).sum()
            / IntStream.range(0, 150).mapToDouble(k -> weights[2 * k + 1]).sum();
    assertThat(run.figures().groups().get("odd").value(LONGEST))
        .isPositive()
        .isCloseTo(ofOdd, within(1e-9));
    assertThat(run.rows("groups")).hasSize(2);
  }
}
