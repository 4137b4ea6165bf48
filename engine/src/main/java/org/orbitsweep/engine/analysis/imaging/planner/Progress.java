package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.function.DoubleConsumer;

/** Reports work that comes in parts, any of which may end early, so that the shares add up to 1. */
final class Progress {
  private final DoubleConsumer listener;
  private double reported;
  private double endOfPart;

  Progress(DoubleConsumer listener) {
    this.listener = listener;
  }

  /** Ends the last part, and returns what takes the shares of the next as they are done. */
  DoubleConsumer nextPart(double shareOfAll) {
    reportUpTo(endOfPart);
    endOfPart = Math.min(1, endOfPart + shareOfAll);
    return done -> reportUpTo(Math.min(endOfPart, reported + done * shareOfAll));
  }

  void finish() {
    reportUpTo(1);
  }

  private void reportUpTo(double share) {
    listener.accept(share - reported);
    reported = share;
  }
}
