package org.orbitsweep.engine.gnss;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What a receiver measured at one epoch.
 *
 * @param time on the receiver's clock
 */
public record CodeRanges(double time, List<Code> codes) {

  /** One satellite's pseudoranges on L1 and L2, in metres. */
  public record Code(String satellite, double first, OptionalDouble second) {}
}
