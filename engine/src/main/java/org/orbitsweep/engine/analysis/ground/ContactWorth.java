package org.orbitsweep.engine.analysis.ground;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.Products;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.ground.contacts.ContactSource;
import org.orbitsweep.engine.analysis.ground.contacts.Contacts;
import org.orbitsweep.engine.analysis.ground.rates.ContactData;
import org.orbitsweep.engine.analysis.ground.rates.ContactRates;
import org.orbitsweep.engine.model.BySatellite;
import org.orbitsweep.engine.model.Design;

/**
 * What each contact is worth to a schedule: its data or its duration, times its satellite's
 * priority.
 *
 * @param rates null for a schedule by time
 */
public record ContactWorth(
    ContactSource contacts, @Nullable ContactRates rates, BySatellite<Double> priorities) {
  static ContactWorth of(Design design, ScheduleRules rules) {
    ContactRates rates = UsedContacts.ratesOf(design, rules);
    return new ContactWorth(
        rates.contacts(),
        rules.objective() == ScheduleRules.Objective.DATA ? rates : null,
        design.constellation().priorities());
  }

  /** The stages that must be declared to {@link #read} the worth. */
  List<Stage<?>> stages() {
    return rates == null ? List.of(contacts) : rates.stages();
  }

  /** By contact, in bits or in microseconds. It is NaN where a link has no rate. */
  double[] read(Products products) {
    Contacts all = products.of(contacts);
    ContactData data = rates == null ? null : rates.read(products);
    double[] worth = new double[all.size()];
    Arrays.setAll(
        worth,
        contact ->
            priorities.of(all.satellite(contact))
                * (data == null
                    ? (double) (all.end(contact) - all.start(contact))
                    : data.bits(contact)));
    return worth;
  }
}
