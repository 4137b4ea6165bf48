package org.orbitsweep.engine.analysis.ground.rates;

import java.util.List;
import org.orbitsweep.engine.analysis.Products;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.ground.contacts.ContactSource;
import org.orbitsweep.engine.model.LinkSpec;

/** Where an analysis or a stage gets the data of some contacts. It is equal by value. */
public record ContactRates(ContactSource contacts, LinkSpec links) {
  /** The stages that must be declared to {@link #read} the data. */
  public List<Stage<?>> stages() {
    return links.isFlat() ? List.of(contacts) : List.of(contacts, new DataStage(contacts, links));
  }

  /** The data, by the contacts' numbers in the product of {@link #contacts}. */
  public ContactData read(Products products) {
    return links.isFlat()
        ? new FlatData(products.of(contacts), links)
        : products.of(new DataStage(contacts, links));
  }
}
