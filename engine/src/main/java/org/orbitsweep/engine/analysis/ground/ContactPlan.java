package org.orbitsweep.engine.analysis.ground;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.ground.schedule.Schedule;
import org.orbitsweep.engine.analysis.ground.schedule.Scheduler;
import org.orbitsweep.engine.model.Design;

/**
 * The contacts of one design.
 *
 * @param possible those of its flying satellites with its active stations
 * @param schedule the choice among those, if the design has rules for one
 * @param used those that carry data: the scheduled ones, or without a schedule all that are
 *     possible
 */
record ContactPlan(Contacts possible, @Nullable Schedule schedule, Contacts used) {
  /** A plan that holds the satellites from one id to under another. A schedule needs them all. */
  static ContactPlan of(
      AnalysisContext context, @Nullable ScheduleRules rules, int first, int end) {
    Design design = context.design();
    if (rules == null) {
      Contacts possible = possible(Contacts.of(context, first, end), design);
      return new ContactPlan(possible, null, possible);
    }
    Contacts all = Contacts.of(context, 0, design.constellation().size());
    Object key = List.of(all, design.service(), design.activeStations(), rules);
    return context
        .shared()
        .get(ContactPlan.class, key, () -> schedule(possible(all, design), design, rules));
  }

  private static Contacts possible(Contacts all, Design design) {
    return all.where(
        contact ->
            design.activeStations().get(all.station()[contact])
                && design.everServes(all.satellite()[contact]));
  }

  private static ContactPlan schedule(Contacts possible, Design design, ScheduleRules rules) {
    Schedule schedule =
        Scheduler.schedule(
            possible.satellite(),
            possible.station(),
            possible.start(),
            possible.end(),
            design.stations().antennas(),
            rules.setupMicros(),
            rules.minDurationMicros());
    return new ContactPlan(
        possible, schedule, possible.where(contact -> schedule.antenna()[contact] >= 0));
  }

  /** The time to pick a design's contacts from all, and to schedule them. */
  static double seconds(Workload workload, @Nullable ScheduleRules rules) {
    return workload.contacts() * 5e-9
        + activeContacts(workload) * 20e-9
        + scheduleSeconds(workload, rules);
  }

  static double scheduleSeconds(Workload workload, @Nullable ScheduleRules rules) {
    return rules == null ? 0 : Scheduler.estimatedSeconds(activeContacts(workload));
  }

  private static double activeContacts(Workload workload) {
    return workload.geometry().contactsPerStation()
        * workload.design().activeStations().cardinality();
  }
}
