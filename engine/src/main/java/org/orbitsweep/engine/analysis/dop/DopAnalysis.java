package org.orbitsweep.engine.analysis.dop;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.PassAnalysis;
import org.orbitsweep.engine.analysis.SearchScope;
import org.orbitsweep.engine.analysis.SightSamples;
import org.orbitsweep.engine.analysis.TilePasses;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.simd.sampling.DilutionKernel;
import org.orbitsweep.engine.simd.sampling.SampleKernel;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.RowWriter;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.table.Unit;

/**
 * Samples the dilutions of precision at each site. The normal matrices of a few samples are summed
 * in place and solved at once, so no line of sight is stored, however short the step.
 */
public record DopAnalysis(long stepMicros) implements PassAnalysis {
  private static final double SECONDS_PER_SIGHT = 1.5e-9;
  private static final double SECONDS_PER_FIX = 20e-9;
  private static final double BYTES_PER_SITE = 200;

  private record Row(int design, int site, SiteDop dop, long samples) {}

  private static final Figure AVAILABLE =
      Figure.of(
              "available_fraction",
              "Time with a position",
              Unit.SHARE,
              "the share of samples that give a position: four or more satellites in view, not all on one cone")
          .gatheredBy(Figure.Gathering.MEAN)
          .higherIsBetter();
  private static final Table<Row> TABLE =
      Table.of(
          "dop",
          List.of(
              Column.id(Id.DESIGN, Row::design),
              Column.id(Id.SITE, Row::site),
              Column.of(AVAILABLE, row -> (double) row.dop().fixes() / row.samples())),
          IntStream.range(0, SiteDop.NAMES.size()).boxed().flatMap(DopAnalysis::columns).toList());

  private static Stream<Column<Row>> columns(int kind) {
    return Stream.of(
        Column.<Row>of(
                figure("mean_", "Mean", kind, Figure.Gathering.MEAN), row -> row.dop().mean(kind))
            .orNull(),
        Column.<Row>of(
                figure("max_", "Greatest", kind, Figure.Gathering.GREATEST),
                row -> row.dop().max(kind))
            .orNull());
  }

  private static Figure figure(String prefix, String word, int kind, Figure.Gathering gathering) {
    String name = SiteDop.NAMES.get(kind);
    String meaning =
        "the "
            + word.toLowerCase(Locale.ROOT)
            + " "
            + SiteDop.SUBJECTS.get(kind)
            + " dilution of precision over the samples that give a position. Null without one";
    return Figure.of(
            prefix + name, word + " " + name.toUpperCase(Locale.ROOT), Unit.NUMBER, meaning)
        .gatheredBy(gathering)
        .lowerIsBetter();
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(TABLE);
  }

  @Override
  public Cost cost(Workload workload) {
    double sights = workload.secondsInView() * 1e6 / stepMicros;
    double fixes =
        Math.min(sights / 4, (double) workload.sites() * workload.design().samples(stepMicros));
    return Cost.ofSeconds(sights * SECONDS_PER_SIGHT + fixes * SECONDS_PER_FIX)
        .plusRows(workload.sites())
        .plusHeapPerSite(BYTES_PER_SITE)
        .plusHeap((double) workload.satellites() * SightSamples.BYTES_PER_SATELLITE);
  }

  @Override
  public boolean needsEverySatellite() {
    return true;
  }

  @Override
  public Optional<Observer> begin(AnalysisContext context, SearchScope scope) {
    return Optional.of(new Sampler(context, scope, stepMicros));
  }

  private static final class Sampler implements Observer {
    private final AnalysisContext context;
    private final List<Tile> tiles;
    private final long samples;
    private final SightSamples sights;
    private final SiteDop[][] dilutions;
    private final double[] sums = new double[SampleKernel.SUMS];
    private final double[] solved = new double[DilutionKernel.SIZE];

    Sampler(AnalysisContext context, SearchScope scope, long stepMicros) {
      this.context = context;
      tiles = scope.tiles();
      samples = context.design().samples(stepMicros);
      sights = new SightSamples(context.design(), scope, stepMicros);
      dilutions =
          tiles.stream()
              .map(tile -> Stream.generate(SiteDop::new).limit(tile.size()).toArray(SiteDop[]::new))
              .toArray(SiteDop[][]::new);
    }

    @Override
    public void accept(TilePasses passes) {
      SiteDop[] sites = dilutions[passes.tileIndex()];
      sights.visit(
          passes,
          (site, runs, from, to, firstSample) -> {
            context.kernels().samples().sumNormalMatrices(runs, site, from, to, sums);
            context.kernels().dilutions().solve(sums, runs.samples, solved);
            sites[site].add(solved, runs.samples);
          });
    }

    @Override
    public void finish() {
      RowWriter<Row> writer = context.writer(TABLE);
      for (int tile = 0; tile < tiles.size(); tile++) {
        for (int site = 0; site < dilutions[tile].length; site++) {
          writer.add(
              new Row(
                  context.design().id(),
                  tiles.get(tile).siteId(site),
                  dilutions[tile][site],
                  samples));
        }
      }
    }
  }
}
