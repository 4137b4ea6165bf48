package org.orbitsweep.engine.analysis.ground;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.DivisibleStage;
import org.orbitsweep.engine.analysis.Products;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StageContext;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.ground.contacts.ContactSource;
import org.orbitsweep.engine.analysis.ground.schedule.PartialSchedule;
import org.orbitsweep.engine.analysis.ground.schedule.Schedule;
import org.orbitsweep.engine.analysis.ground.schedule.Subproblems;
import org.orbitsweep.engine.model.Design;

/**
 * Chooses the contacts that the antennas serve. The product numbers them as that of {@link
 * #contacts} does. Tasks share out the subproblems.
 */
public record ScheduleStage(SubproblemsStage subproblems)
    implements DivisibleStage<Schedule, PartialSchedule> {
  /** If most contacts compete. Those that can be chosen exactly take far less. */
  private static final double SECONDS_PER_CONTACT = 4e-5;

  /** Pieces form chains, whose relaxation takes longer. */
  private static final double SECONDS_PER_PIECE = 2e-4;

  public static ScheduleStage of(Design design, ScheduleRules rules) {
    return new ScheduleStage(
        new SubproblemsStage(
            ContactWorth.of(design, rules),
            design.activeStations(),
            design.service(),
            Arrays.stream(design.stations().antennas()).boxed().toList(),
            rules));
  }

  public ContactSource contacts() {
    return subproblems.contacts();
  }

  @Override
  public String activity() {
    return "scheduling";
  }

  @Override
  public List<Stage<?>> inputs() {
    return Stream.<Stage<?>>concat(subproblems.inputs().stream(), Stream.of(subproblems)).toList();
  }

  @Override
  public Cost cost(Workload workload) {
    ScheduleRules rules = subproblems.rules();
    boolean hasChains = rules.pieceMicros() > 0 && rules.setupMicros() > 0;
    return Cost.ofSolver(
        contacts().activeCount(workload) * (hasChains ? SECONDS_PER_PIECE : SECONDS_PER_CONTACT));
  }

  @Override
  public double productBytes(Workload workload) {
    return contacts().count(workload) * Integer.BYTES;
  }

  @Override
  public int mostTasks(Workload workload) {
    return Subproblems.mostTasks(contacts().activeCount(workload));
  }

  @Override
  public PartialSchedule makeShare(StageContext context, int task, int tasks) {
    Products inputs = context.inputs();
    return inputs
        .of(subproblems)
        .solve(subproblems.problem(inputs), task, tasks, context.progress());
  }

  @Override
  public Schedule join(Products inputs, List<PartialSchedule> shares) {
    return inputs.of(subproblems).join(subproblems.problem(inputs), shares);
  }
}
