package org.orbitsweep.engine.analysis.collects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.PerSatellite;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.delivery.DataPath;
import org.orbitsweep.engine.analysis.delivery.DeliveryTimes;
import org.orbitsweep.engine.analysis.imaging.PlanStage;
import org.orbitsweep.engine.analysis.imaging.SatelliteChances;
import org.orbitsweep.engine.analysis.imaging.planner.CollectPlan;
import org.orbitsweep.engine.analysis.imaging.planner.SatellitePath;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.RowSink;
import org.orbitsweep.engine.table.RowWriter;
import org.orbitsweep.engine.table.Table;

/**
 * Writes a row for each collect of the plan, and measures how much of the deck the plan serves.
 *
 * @param path null without stations
 * @param hasClouds whether any site has a probability of a clear sky
 */
public record CollectsAnalysis(
    PlanStage plan, @Nullable DataPath path, boolean hasClouds, boolean writesTable)
    implements StandaloneAnalysis {
  private static final double SECONDS_PER_SITE = 100e-9;

  @Override
  public List<Table<?>> tables() {
    return writesTable ? List.of(CollectRow.table(path != null), CollectFigures.TABLE) : List.of();
  }

  @Override
  public List<Figure> figures() {
    return CollectFigures.all(hasClouds);
  }

  @Override
  public List<Figure> siteFigures() {
    return CollectFigures.overSites(hasClouds);
  }

  @Override
  public List<Stage<?>> needs(Design design) {
    List<Stage<?>> stages = new ArrayList<>(List.of(plan.chances(), plan));
    if (writesTable && path != null) {
      stages.addAll(path.stages(design));
    }
    return stages;
  }

  @Override
  public Cost cost(Workload workload) {
    return Cost.ofSeconds(workload.sites() * SECONDS_PER_SITE)
        .plusRows(writesTable ? plan.spans(workload) + workload.sites() : 0);
  }

  /** Beside the stages, the work is too little to split. */
  @Override
  public int items(Design design) {
    return 1;
  }

  @Override
  public void run(AnalysisContext context, int first, int end) {
    if (writesTable && context.writesTables()) {
      writeRows(context);
    }
    context.totals().accept(measure(context));
    context.progress().accept(1);
  }

  private void writeRows(AnalysisContext context) {
    List<List<CollectPlan.Collect>> collects = context.products().of(plan).bySatellite();
    DeliveryTimes deliveries =
        path == null ? null : new DeliveryTimes(context, path, 0, collects.size());
    RowWriter<CollectRow> writer = context.writer(CollectRow.table(path != null));
    for (int satellite = 0; satellite < collects.size(); satellite++) {
      SatellitePath flown = context.products().of(plan.chances()).of(satellite).path();
      for (CollectPlan.Collect collect : collects.get(satellite)) {
        int site = plan.deck().siteOf(collect.request());
        writer.add(
            new CollectRow(
                context.design(),
                satellite,
                site,
                collect,
                flown.positionAt(collect.start()),
                plan.chances().positionOf(site),
                deliveries == null
                    ? DeliveryTimes.NEVER
                    : deliveries.time(satellite, collect.start(), collect.end())));
      }
    }
  }

  private CollectFigures measure(AnalysisContext context) {
    Design design = context.design();
    CollectPlan chosen = context.products().of(plan);
    PerSatellite<SatelliteChances> chances = context.products().of(plan.chances());
    BitSet reachable = new BitSet();
    BitSet served = new BitSet();
    for (int satellite = 0; satellite < design.constellation().size(); satellite++) {
      if (design.everServes(satellite)) {
        Arrays.stream(chances.of(satellite).chances().request()).forEach(reachable::set);
      }
      chosen.bySatellite().get(satellite).forEach(collect -> served.set(collect.request()));
    }
    int periods = plan.deck().periods();
    double askedWeight = periods * Arrays.stream(design.sites().sites().weight()).sum();
    CollectFigures totals = new CollectFigures(chosen.boundWeight() / askedWeight, hasClouds);
    RowWriter<CollectFigures.SiteRequests> writer =
        (writesTable ? context.sink() : RowSink.NONE).writer(CollectFigures.TABLE);
    for (int site = 0; site < design.siteCount(); site++) {
      int firstRequest = site * periods;
      CollectFigures.SiteRequests row =
          new CollectFigures.SiteRequests(
              design.id(),
              site,
              periods,
              served.get(firstRequest, firstRequest + periods).cardinality(),
              reachable.get(firstRequest, firstRequest + periods).cardinality(),
              design.sites().clearProbability(site));
      writer.add(row);
      totals.add(row, design.sites(), site);
    }
    return totals;
  }
}
