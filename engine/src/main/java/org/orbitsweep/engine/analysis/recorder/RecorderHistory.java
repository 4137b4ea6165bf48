package org.orbitsweep.engine.analysis.recorder;

import java.io.Serializable;
import java.util.Arrays;
import org.orbitsweep.engine.interval.StepFunction;
import org.orbitsweep.engine.interval.TimeSpans;
import org.orbitsweep.engine.model.Recorder;

/**
 * What one recorder holds through the window. It is filled and emptied at rates that go in steps,
 * so the level runs straight between corners, and every figure is exact. Times are microseconds
 * since the window's start, and data is in bits.
 */
public final class RecorderHistory implements Serializable {
  static final int BYTES_PER_CORNER = 2 * Double.BYTES;

  /** That of a satellite without a recorder, or of one that has failed. */
  static final RecorderHistory NONE =
      new RecorderHistory(new double[0], new double[0], TimeSpans.NONE, DataBalance.NONE);

  /**
   * The sums over the window.
   *
   * @param recorded all that the instrument made, lost or not
   * @param meanAgeSeconds from recording to sending, over the bits that were sent, or NaN
   */
  record DataBalance(
      double recorded, double sent, double lost, double peakStored, double meanAgeSeconds)
      implements Serializable {
    static final DataBalance NONE =
        new DataBalance(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
  }

  private final double[] cornerTimes;
  private final double[] storedAtCorner;
  private final TimeSpans losses;
  private final DataBalance balance;

  /** Takes the corners at rising times, from the window's start to its end. */
  RecorderHistory(
      double[] cornerTimes, double[] storedAtCorner, TimeSpans losses, DataBalance balance) {
    this.cornerTimes = cornerTimes;
    this.storedAtCorner = storedAtCorner;
    this.losses = losses;
    this.balance = balance;
  }

  public static RecorderHistory of(
      Recorder recorder, TimeSpans recording, StepFunction downlinkRate, long windowMicros) {
    StepFunction recordingRate = recording.toSteps(recorder.bitsPerSecond(), 0);
    RecorderQueue queue = new RecorderQueue(recorder.capacityBits());
    int filling = 0;
    int emptying = 0;
    for (long now = 0; now < windowMicros; ) {
      long until =
          Math.min(windowMicros, Math.min(recordingRate.end(filling), downlinkRate.end(emptying)));
      queue.run(now, until, recordingRate.value(filling), downlinkRate.value(emptying));
      filling += until == recordingRate.end(filling) ? 1 : 0;
      emptying += until == downlinkRate.end(emptying) ? 1 : 0;
      now = until;
    }
    return queue.history();
  }

  /** False for {@link #NONE}. */
  boolean exists() {
    return cornerTimes.length > 0;
  }

  DataBalance balance() {
    return balance;
  }

  /** When the recorder is full, and the instrument makes more than is sent. */
  public TimeSpans losses() {
    return losses;
  }

  int corners() {
    return cornerTimes.length;
  }

  long timeOf(int corner) {
    return Math.round(cornerTimes[corner]);
  }

  double storedAtCorner(int corner) {
    return storedAtCorner[corner];
  }

  double storedAt(long micros) {
    int found = Arrays.binarySearch(cornerTimes, (double) micros);
    if (found >= 0) {
      return storedAtCorner[found];
    }
    int after = -found - 1;
    double share =
        (micros - cornerTimes[after - 1]) / (cornerTimes[after] - cornerTimes[after - 1]);
    return storedAtCorner[after - 1] + share * (storedAtCorner[after] - storedAtCorner[after - 1]);
  }

  boolean losesDataBetween(long start, long end) {
    int loss = losses.firstEndingAfter(start);
    return loss < losses.size() && losses.start(loss) < end;
  }
}
