package org.orbitsweep.engine.analysis.delivery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.orbitsweep.engine.analysis.AddedColumns;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.ground.UsedContacts;
import org.orbitsweep.engine.analysis.imaging.PlanStage;
import org.orbitsweep.engine.analysis.imaging.planner.CollectPlan;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Table;

/**
 * Measures how soon each site's collects reach a station. With tasking, it takes the place of
 * {@link DeliveryAnalysis}.
 *
 * @param addsToPasses whether the table of passes gets the delivery of each pass's collect
 */
public record CollectDeliveryAnalysis(DataPath path, boolean writesTable, boolean addsToPasses)
    implements StandaloneAnalysis {
  private static final double SECONDS_PER_COLLECT = 500e-9;

  private record Observation(int site, long ready, long delivered) {}

  @Override
  public List<AddedColumns<?>> addedColumns() {
    return addsToPasses ? List.of(new DeliveryColumns(path)) : List.of();
  }

  @Override
  public List<Stage<?>> needs(Design design) {
    return path.stages(design);
  }

  @Override
  public List<Table<?>> tables() {
    return writesTable ? DeliveryFigures.TABLES : List.of();
  }

  @Override
  public List<Figure> figures() {
    return DeliveryFigures.OVER_SITES;
  }

  @Override
  public List<Figure> siteFigures() {
    return DeliveryFigures.OVER_SITES;
  }

  @Override
  public Cost cost(Workload workload) {
    return Cost.ofSeconds(
            UsedContacts.seconds(workload)
                + path.plan(workload.design()).spans(workload) * SECONDS_PER_COLLECT)
        .plusRows(writesTable ? workload.sites() : 0);
  }

  /** Beside the stages, the work is too little to split. */
  @Override
  public int items(Design design) {
    return 1;
  }

  @Override
  public void run(AnalysisContext context, int first, int end) {
    List<Observation> observations = observations(context);
    DeliveryReport report = new DeliveryReport(context, writesTable);
    int next = 0;
    for (int site = 0; site < context.design().siteCount(); site++) {
      SiteDelivery delivery = report.begin(site);
      for (; next < observations.size() && observations.get(next).site() == site; next++) {
        delivery.add(observations.get(next).ready(), observations.get(next).delivered());
      }
      report.add(site, delivery);
    }
    report.finish();
    context.progress().accept(1);
  }

  /** By site, and then in the order in which they are ready. */
  private List<Observation> observations(AnalysisContext context) {
    PlanStage plan = path.plan(context.design());
    List<List<CollectPlan.Collect>> collects = context.products().of(plan).bySatellite();
    DeliveryTimes deliveries = new DeliveryTimes(context, path, 0, collects.size());
    long window = context.design().window().micros();
    List<Observation> observations = new ArrayList<>();
    for (int satellite = 0; satellite < collects.size(); satellite++) {
      for (CollectPlan.Collect collect : collects.get(satellite)) {
        observations.add(
            new Observation(
                plan.deck().siteOf(collect.request()),
                collect.end(),
                Math.min(window, deliveries.time(satellite, collect.start(), collect.end()))));
      }
    }
    observations.sort(
        Comparator.comparingInt(Observation::site).thenComparingLong(Observation::ready));
    return observations;
  }
}
