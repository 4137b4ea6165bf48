package org.orbitsweep.engine.link;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.LineOfSight;
import org.orbitsweep.engine.link.atmosphere.Sky;

/**
 * The link from one transmitter to one station. It holds scratch space, so it belongs to one
 * thread. Times are seconds since the window's start, within the arc that the line of sight is
 * loaded with.
 */
public interface Link {
  /**
   * The link between two ends that {@link Receiver#hasRateWith have a rate}.
   *
   * @param fades makes a fade, or finds one that another link has made
   */
  static Link of(
      Transmitter transmitter, Receiver receiver, Sky sky, Function<Fade.Spec, Fade> fades) {
    if (transmitter instanceof Radio radio) {
      return new RadioLink(radio, receiver, fades.apply(Fade.Spec.of(radio, receiver, sky)));
    }
    if (transmitter instanceof Transmitter.ByElevation steps) {
      return new SteppedLink(steps.rates().withRates(receiver::limit));
    }
    return new FlatLink(receiver.limit(((Transmitter.FlatRate) transmitter).bitsPerSecond()));
  }

  /** The link at one moment, with its budget if the satellite has a radio. */
  record State(double bitsPerSecond, @Nullable LinkBudget budget) {}

  State stateAt(LineOfSight sight, double time);

  /** Adds what the link carries between two times. */
  void carry(LineOfSight sight, double from, double to, Throughput sum);
}
