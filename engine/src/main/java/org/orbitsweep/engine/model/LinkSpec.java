package org.orbitsweep.engine.model;

import java.util.BitSet;
import java.util.List;
import org.orbitsweep.engine.link.Radio;
import org.orbitsweep.engine.link.Receiver;
import org.orbitsweep.engine.link.Transmitter;
import org.orbitsweep.engine.link.atmosphere.Sky;

/**
 * All that decides the rate of a contact, beside its geometry.
 *
 * @param receivers by station
 */
public record LinkSpec(BySatellite<Transmitter> transmitters, List<Receiver> receivers, Sky sky) {

  /** Whether any satellite states a rate or a radio. */
  public boolean satellitesHaveRates() {
    return transmitters.distinct().stream().anyMatch(each -> !each.equals(Transmitter.NONE));
  }

  /** Whether any satellite or station has a rate. */
  public boolean hasAnyRate() {
    return satellitesHaveRates()
        || receivers.stream().anyMatch(each -> !Double.isNaN(each.bitsPerSecond()));
  }

  /** Whether every satellite has a rate with each of the stations with these ids. */
  public boolean hasEveryRate(BitSet stations) {
    return transmitters.distinct().stream()
        .allMatch(
            transmitter ->
                stations.stream().allMatch(id -> receivers.get(id).hasRateWith(transmitter, sky)));
  }

  /** Whether no rate changes within a contact. */
  public boolean isFlat() {
    return transmitters.distinct().stream().allMatch(Transmitter.FlatRate.class::isInstance);
  }

  /** Each radio once. */
  public List<Radio> radios() {
    return transmitters.distinct().stream()
        .filter(Radio.class::isInstance)
        .map(Radio.class::cast)
        .toList();
  }
}
