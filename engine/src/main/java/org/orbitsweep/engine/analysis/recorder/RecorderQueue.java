package org.orbitsweep.engine.analysis.recorder;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.orbitsweep.engine.interval.TimeSpans;

/** A recorder as a first-in, first-out queue of bits, which is run through the window once. */
final class RecorderQueue {
  /** A plan may fill a recorder to the brim. This share of its capacity more is rounding. */
  private static final double ROUNDING = 1e-9;

  private final double capacity;
  private final TimeSpans.Builder losses = new TimeSpans.Builder();

  // At each corner: its time in microseconds, the bits stored, and all bits taken in so far.
  private double[] times = new double[16];
  private double[] levels = new double[16];
  private double[] intakes = new double[16];
  private int corners = 1;

  private double recorded;
  private double sent;
  private double lost;

  RecorderQueue(double capacityBits) {
    capacity = capacityBits;
  }

  /** Goes on from one time to the next, in microseconds, at constant rates in bits a second. */
  void run(long from, long until, double recordingRate, double downlinkRate) {
    double seconds = (until - from) / 1e6;
    double stored = levels[corners - 1];
    double netRate = recordingRate - downlinkRate;
    double unbounded = stored + netRate * seconds;
    recorded += recordingRate * seconds;
    if (unbounded < 0) {
      double emptyAfter = stored / -netRate;
      addCorner(Math.min((double) until, from + emptyAfter * 1e6), 0, recordingRate);
      addCorner((double) until, 0, recordingRate);
      sent += stored + recordingRate * seconds;
      return;
    }
    sent += downlinkRate * seconds;
    if (unbounded > capacity * (1 + ROUNDING)) {
      double fullAt = Math.min((double) until, from + (capacity - stored) / netRate * 1e6);
      addCorner(fullAt, capacity, recordingRate);
      // A full recorder takes in only what the downlink makes room for.
      addCorner((double) until, capacity, downlinkRate);
      losses.add((long) fullAt, until);
      lost += unbounded - capacity;
    } else {
      addCorner((double) until, Math.min(capacity, unbounded), recordingRate);
    }
  }

  private void addCorner(double micros, double stored, double intakeRate) {
    double seconds = (micros - times[corners - 1]) / 1e6;
    double intake = intakes[corners - 1] + intakeRate * seconds;
    if (corners == times.length) {
      times = Arrays.copyOf(times, 2 * corners);
      levels = Arrays.copyOf(levels, 2 * corners);
      intakes = Arrays.copyOf(intakes, 2 * corners);
    }
    corners += seconds > 0 ? 1 : 0;
    times[corners - 1] = micros;
    levels[corners - 1] = stored;
    intakes[corners - 1] = intake;
  }

  RecorderHistory history() {
    double peak = Arrays.stream(levels, 0, corners).max().orElse(0);
    int[] bends = IntStream.range(0, corners).filter(this::isNeededForLevel).toArray();
    return new RecorderHistory(
        Arrays.stream(bends).mapToDouble(corner -> times[corner]).toArray(),
        Arrays.stream(bends).mapToDouble(corner -> levels[corner]).toArray(),
        losses.build(),
        new RecorderHistory.DataBalance(recorded, sent, lost, peak, meanAgeSeconds()));
  }

  /** A corner within a stretch of constant level tells nothing of the level. */
  private boolean isNeededForLevel(int corner) {
    return corner == 0
        || corner == corners - 1
        || levels[corner - 1] != levels[corner]
        || levels[corner + 1] != levels[corner];
  }

  /**
   * The area under the level is the time that all bits have spent aboard. Those that were taken in
   * after the last one to be sent are still aboard, and their time is left out.
   */
  private double meanAgeSeconds() {
    double intakeOfSent = intakes[corners - 1] - levels[corners - 1];
    double bitSeconds = 0;
    for (int k = 1; k < corners; k++) {
      double unsentBefore = intakes[k - 1] - intakeOfSent;
      double unsentAfter = intakes[k] - intakeOfSent;
      double meanUnsent = 0;
      if (unsentBefore >= 0) {
        meanUnsent = (unsentBefore + unsentAfter) / 2;
      } else if (unsentAfter > 0) {
        meanUnsent = unsentAfter * unsentAfter / (unsentAfter - unsentBefore) / 2;
      }
      bitSeconds +=
          ((levels[k - 1] + levels[k]) / 2 - meanUnsent) * (times[k] - times[k - 1]) / 1e6;
    }
    return sent > 0 ? Math.max(0, bitSeconds) / sent : Double.NaN;
  }
}
