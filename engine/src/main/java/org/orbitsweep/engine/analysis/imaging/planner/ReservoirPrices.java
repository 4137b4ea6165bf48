package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.List;
import java.util.SplittableRandom;

/**
 * Lets the satellites whose battery or recorder is short overdraw it for a while, and charges them
 * for their busy time instead. A satellite's price rises while it overdraws and falls while it does
 * not, so the work moves to those with room to spare. No move has to check a reservoir meanwhile.
 */
final class ReservoirPrices {
  private final List<CollectTimeline> scarce;
  private final ReservoirRepair repair;

  ReservoirPrices(Draft draft, SplittableRandom random) {
    scarce = draft.timelines().stream().filter(timeline -> timeline.supplies.isScarce()).toList();
    repair = new ReservoirRepair(draft, new Insertion(draft, random), random);
    scarce.forEach(timeline -> timeline.supplies.allowOverdraft(true));
  }

  /** Moves each price up or down by a factor. */
  void adjust(double factor) {
    scarce.forEach(
        timeline -> timeline.supplies.scalePrice(timeline.supplies.hold() ? 1 / factor : factor));
  }

  /** Makes the draft valid again. */
  void settle() {
    for (CollectTimeline timeline : scarce) {
      repair.settle(timeline);
      timeline.supplies.allowOverdraft(false);
    }
  }
}
