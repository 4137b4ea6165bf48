package org.orbitsweep.engine.analysis.ground.rates;

import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.link.Fade;
import org.orbitsweep.engine.link.Link;
import org.orbitsweep.engine.link.Receiver;
import org.orbitsweep.engine.link.Transmitter;
import org.orbitsweep.engine.model.LinkSpec;
import org.orbitsweep.engine.model.Memo;
import org.orbitsweep.engine.model.SharedResults;

/** The links of a design, each made when it is first needed. It belongs to one thread. */
public final class Links {
  /** The fades that the tasks and the designs of one JVM share. Each takes 4 kB. */
  private static final class Fades {
    private final Memo<Fade> latest = new Memo<>(1024);

    Fade of(Fade.Spec spec) {
      return latest.get(spec, () -> new Fade(spec));
    }
  }

  private final LinkSpec spec;
  private final Fades fades;

  /** By the index of a distinct transmitter, and then by station. */
  private final @Nullable Link[][] made;

  public Links(LinkSpec spec, SharedResults shared) {
    this.spec = spec;
    fades = shared.get(Fades.class, Fades.class, Fades::new);
    made = new Link[spec.transmitters().distinct().size()][spec.receivers().size()];
  }

  /** Null if too little is known of the two ends to tell a rate. */
  public @Nullable Link between(int satellite, int station) {
    @Nullable Link[] ofTransmitter = made[spec.transmitters().indexOf(satellite)];
    if (ofTransmitter[station] == null) {
      Transmitter transmitter = spec.transmitters().of(satellite);
      Receiver receiver = spec.receivers().get(station);
      if (receiver.hasRateWith(transmitter, spec.sky())) {
        ofTransmitter[station] = Link.of(transmitter, receiver, spec.sky(), fades::of);
      }
    }
    return ofTransmitter[station];
  }
}
