package org.orbitsweep.engine.analysis.ground;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Products;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.ground.contacts.Contacts;
import org.orbitsweep.engine.analysis.ground.rates.ContactData;
import org.orbitsweep.engine.analysis.ground.rates.ContactRates;
import org.orbitsweep.engine.model.Design;

/**
 * All contacts of a design, with what each can carry and whether the design uses it.
 *
 * @param isUsed tests a contact's number, as {@link UsedContacts} defines the word
 */
record DesignContacts(Contacts contacts, ContactData data, IntPredicate isUsed) {
  /** The stages that an analysis must declare to {@link #read} them. */
  static List<Stage<?>> stages(Design design, @Nullable ScheduleRules rules) {
    return Stream.concat(
            UsedContacts.of(design, rules).stages().stream(),
            UsedContacts.ratesOf(design, rules).stages().stream())
        .toList();
  }

  static DesignContacts read(AnalysisContext context, @Nullable ScheduleRules rules) {
    ContactRates rates = UsedContacts.ratesOf(context.design(), rules);
    Products products = context.products();
    return new DesignContacts(
        products.of(rates.contacts()),
        rates.read(products),
        UsedContacts.of(context.design(), rules).test(products));
  }

  /** The numbers of the used contacts, rising. */
  IntStream used() {
    return IntStream.range(0, contacts.size()).filter(isUsed);
  }
}
