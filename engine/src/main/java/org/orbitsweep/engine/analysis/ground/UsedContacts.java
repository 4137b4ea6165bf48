package org.orbitsweep.engine.analysis.ground;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.Products;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.ground.contacts.ContactSource;
import org.orbitsweep.engine.analysis.ground.contacts.Contacts;
import org.orbitsweep.engine.analysis.ground.rates.ContactRates;
import org.orbitsweep.engine.model.ConstellationService;
import org.orbitsweep.engine.model.Design;

/**
 * The contacts of a design that carry data: the scheduled ones, or without a schedule all those of
 * a serving satellite with an active station. It is equal for designs in which these are the same.
 *
 * @param activeStations their ids. It is never changed
 */
public record UsedContacts(
    ContactSource contacts,
    @Nullable ScheduleStage schedule,
    BitSet activeStations,
    ConstellationService service) {

  /** Takes null for a design without a schedule. */
  public static UsedContacts of(Design design, @Nullable ScheduleRules rules) {
    return new UsedContacts(
        sourceOf(design, rules),
        rules == null ? null : ScheduleStage.of(design, rules),
        design.activeStations(),
        design.service());
  }

  private static ContactSource sourceOf(Design design, @Nullable ScheduleRules rules) {
    return ContactSource.of(design, rules == null ? 0 : rules.pieceMicros());
  }

  /** The rates of all contacts, used or not, which are numbered as for {@link #test}. */
  public static ContactRates ratesOf(Design design, @Nullable ScheduleRules rules) {
    return new ContactRates(sourceOf(design, rules), design.links());
  }

  /** The stages that an analysis must declare to {@link #read} them. */
  public List<Stage<?>> stages() {
    return schedule == null ? List.of(contacts) : List.of(contacts, schedule);
  }

  /** Those of the satellites in [firstSatellite, endSatellite). */
  public Contacts read(Products products, int firstSatellite, int endSatellite) {
    return products.of(contacts).where(firstSatellite, endSatellite, test(products));
  }

  /** Tests whether a contact is used, by its number in the product of {@link #contacts}. */
  public IntPredicate test(Products products) {
    return schedule == null
        ? products.of(contacts).isPossible(activeStations, service)
        : products.of(schedule)::includes;
  }

  /** The time to pick them from all contacts, and to go through them once. */
  public static double seconds(Workload workload) {
    return workload.contacts() * 5e-9 + workload.activeContacts() * 20e-9;
  }
}
