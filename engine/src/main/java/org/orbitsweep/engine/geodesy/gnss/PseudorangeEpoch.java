package org.orbitsweep.engine.geodesy.gnss;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What a receiver measured at one epoch.
 *
 * @param time on the receiver's clock
 */
public record PseudorangeEpoch(double time, List<Pseudorange> pseudoranges) {

  /** One satellite's pseudoranges on L1 and L2, in metres. */
  public record Pseudorange(String satellite, double l1, OptionalDouble l2) {}
}
