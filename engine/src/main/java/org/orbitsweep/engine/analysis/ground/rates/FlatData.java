package org.orbitsweep.engine.analysis.ground.rates;

import org.orbitsweep.engine.analysis.ground.contacts.Contacts;
import org.orbitsweep.engine.link.Transmitter;
import org.orbitsweep.engine.model.LinkSpec;

/** The data of contacts whose rates are all flat, and so follow from their durations. */
public record FlatData(Contacts contacts, LinkSpec links) implements ContactData {
  @Override
  public double bits(int contact) {
    return peakBitsPerSecond(contact) * ((contacts.end(contact) - contacts.start(contact)) / 1e6);
  }

  @Override
  public double peakBitsPerSecond(int contact) {
    Transmitter.FlatRate flat =
        (Transmitter.FlatRate) links.transmitters().of(contacts.satellite(contact));
    return links.receivers().get(contacts.station(contact)).limit(flat.bitsPerSecond());
  }

  @Override
  public double bestMarginDb(int contact) {
    return Double.NaN;
  }
}
