package org.orbitsweep.engine.link;

import org.orbitsweep.engine.access.LineOfSight;

/** A link whose rate never changes. */
record FlatLink(double bitsPerSecond) implements Link {
  @Override
  public State stateAt(LineOfSight sight, double time) {
    return new State(bitsPerSecond, null);
  }

  @Override
  public void carry(LineOfSight sight, double from, double to, Throughput sum) {
    sum.add(from, to, bitsPerSecond);
  }
}
