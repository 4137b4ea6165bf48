package org.orbitsweep.engine.analysis.ground;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.Products;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.model.ConstellationService;
import org.orbitsweep.engine.model.Design;

/**
 * The contacts of a design that carry data: the scheduled ones, or without a schedule all those of
 * a serving satellite with an active station. It is equal for designs in which these are the same.
 *
 * @param activeStations their ids. It is never changed
 */
public record UsedContacts(
    ContactsStage contacts,
    @Nullable ScheduleStage schedule,
    BitSet activeStations,
    ConstellationService service) {

  /** Takes null for a design without a schedule. */
  public static UsedContacts of(Design design, @Nullable ScheduleRules rules) {
    return new UsedContacts(
        ContactsStage.of(design),
        rules == null ? null : ScheduleStage.of(design, rules),
        design.activeStations(),
        design.service());
  }

  /** The stages that an analysis must declare to {@link #read} them. */
  public List<Stage<?>> stages() {
    return schedule == null ? List.of(contacts) : List.of(contacts, schedule);
  }

  /** Those of the satellites in [firstSatellite, endSatellite). */
  public Contacts read(Products products, int firstSatellite, int endSatellite) {
    Contacts all = products.of(contacts);
    IntPredicate isUsed =
        schedule == null
            ? all.isPossible(activeStations, service)
            : products.of(schedule)::includes;
    return all.where(firstSatellite, endSatellite, isUsed);
  }

  /** The time to pick them from all contacts, and to go through them once. */
  static double seconds(Workload workload) {
    return workload.contacts() * 5e-9 + workload.activeContacts() * 20e-9;
  }
}
