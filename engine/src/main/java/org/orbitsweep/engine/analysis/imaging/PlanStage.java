package org.orbitsweep.engine.analysis.imaging;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.DivisibleStage;
import org.orbitsweep.engine.analysis.Products;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StageContext;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.ground.ScheduleRules;
import org.orbitsweep.engine.analysis.imaging.planner.CollectPlan;
import org.orbitsweep.engine.analysis.imaging.planner.RequestGroups;
import org.orbitsweep.engine.analysis.recorder.CapacityStage;
import org.orbitsweep.engine.analysis.recorder.RecordingTimes;
import org.orbitsweep.engine.interval.TimeSpans;
import org.orbitsweep.engine.model.BySatellite;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.ImagingSystem;

/** Chooses the collects. Tasks share out the groups of requests. */
public record PlanStage(GroupsStage groups)
    implements DivisibleStage<CollectPlan, RequestGroups.Share>, RecordingTimes {
  private static final double BYTES_PER_COLLECT = 56;

  /** Takes null for a design without a schedule. Every satellite must have an agility. */
  public static PlanStage of(Design design, TaskingRules rules, @Nullable ScheduleRules schedule) {
    BySatellite<ImagingSystem> systems = design.constellation().imagingSystems();
    boolean hasRecorders = systems.distinct().stream().anyMatch(each -> each.recorder() != null);
    return new PlanStage(
        new GroupsStage(
            ChancesStage.of(design, rules),
            new SiteWeights(design.sites().sites().weight()),
            systems,
            design.service(),
            hasRecorders ? CapacityStage.of(design, schedule) : null));
  }

  public ChancesStage chances() {
    return groups.chances();
  }

  public Deck deck() {
    return chances().deck();
  }

  @Override
  public String activity() {
    return "planning collects";
  }

  @Override
  public List<Stage<?>> inputs() {
    return Stream.<Stage<?>>concat(groups.inputs().stream(), Stream.of(groups)).toList();
  }

  @Override
  public Cost cost(Workload workload) {
    double count = chances().count(workload);
    return Cost.ofSeconds(RequestGroups.seconds(count))
        .plusHeap(RequestGroups.heapBytes(count) + 2 * productBytes(workload));
  }

  @Override
  public double productBytes(Workload workload) {
    return spans(workload) * BYTES_PER_COLLECT;
  }

  @Override
  public int mostTasks(Workload workload) {
    return RequestGroups.mostTasks(chances().count(workload));
  }

  @Override
  public RequestGroups.Share makeShare(StageContext context, int task, int tasks) {
    Products inputs = context.inputs();
    return inputs.of(groups).solve(groups.problem(inputs), task, tasks, context.progress());
  }

  @Override
  public CollectPlan join(Products inputs, List<RequestGroups.Share> shares) {
    return inputs.of(groups).join(groups.problem(inputs), shares);
  }

  @Override
  public List<Stage<?>> stages() {
    return List.of(this);
  }

  @Override
  public TimeSpans read(Products products, int satellite) {
    TimeSpans.Builder spans = new TimeSpans.Builder();
    products
        .of(this)
        .bySatellite()
        .get(satellite)
        .forEach(collect -> spans.add(collect.start(), collect.end()));
    return spans.build();
  }

  /** About how many collects there are at most. */
  @Override
  public double spans(Workload workload) {
    return Math.min(chances().count(workload), (double) workload.sites() * deck().periods());
  }
}
