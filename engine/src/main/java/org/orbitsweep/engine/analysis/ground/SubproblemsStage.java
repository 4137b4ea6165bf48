package org.orbitsweep.engine.analysis.ground;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.Products;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StageContext;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.ground.contacts.ContactSource;
import org.orbitsweep.engine.analysis.ground.contacts.Contacts;
import org.orbitsweep.engine.analysis.ground.schedule.ScheduleProblem;
import org.orbitsweep.engine.analysis.ground.schedule.Subproblems;
import org.orbitsweep.engine.model.ConstellationService;

/**
 * Finds which contacts compete with which, and divides the schedule into subproblems.
 *
 * @param activeStations their ids. It is never changed
 * @param antennas by station
 */
public record SubproblemsStage(
    ContactWorth worth,
    BitSet activeStations,
    ConstellationService service,
    List<Integer> antennas,
    ScheduleRules rules)
    implements Stage<Subproblems> {

  private static final double SECONDS_PER_CONTACT = 1.5e-6;
  private static final double HEAP_BYTES_PER_CONTACT = 100;

  ContactSource contacts() {
    return worth.contacts();
  }

  @Override
  public String activity() {
    return "finding the contacts that compete";
  }

  @Override
  public List<Stage<?>> inputs() {
    return worth.stages();
  }

  @Override
  public Cost cost(Workload workload) {
    double count = contacts().activeCount(workload);
    return Cost.ofSeconds(count * SECONDS_PER_CONTACT).plusHeap(count * HEAP_BYTES_PER_CONTACT);
  }

  @Override
  public double productBytes(Workload workload) {
    return contacts().activeCount(workload) * Integer.BYTES;
  }

  @Override
  public Subproblems make(StageContext context) {
    Contacts all = context.inputs().of(contacts());
    ScheduleProblem problem = problem(context.inputs());
    long shortest = Math.max(1, rules.minDurationMicros());
    int[] eligible =
        IntStream.range(0, all.size())
            .filter(all.isPossible(activeStations, service))
            .filter(contact -> all.end(contact) - all.start(contact) >= shortest)
            .filter(contact -> problem.worth()[contact] > 0)
            .toArray();
    Subproblems subproblems = new Subproblems(problem, eligible);
    context.progress().accept(1);
    return subproblems;
  }

  ScheduleProblem problem(Products inputs) {
    return inputs
        .of(contacts())
        .toSchedule(
            worth.read(inputs),
            antennas.stream().mapToInt(count -> count).toArray(),
            rules.setupMicros());
  }
}
