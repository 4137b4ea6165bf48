package org.orbitsweep.engine.analysis.recorder;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.orbitsweep.engine.interval.StepFunction;

/**
 * How fast one satellite can send at each moment: the best rate among its contacts then. Times are
 * microseconds since the window's start.
 */
public final class DownlinkCapacity implements Serializable {
  static final int BYTES_PER_STEP = 3 * Long.BYTES + Integer.BYTES;

  /** Part of a contact, over which its rate does not change. */
  record Stretch(long start, long end, double bitsPerSecond, int station) {}

  /** The stretches in which the satellite sends, which are disjoint and in order. */
  private final long[] starts;

  private final long[] ends;
  private final double[] bitsPerSecond;
  private final int[] stations;

  /** By stretch, the bits that can be sent before it starts. The last entry is the total. */
  private final double[] bitsBefore;

  private DownlinkCapacity(List<Stretch> best) {
    starts = best.stream().mapToLong(Stretch::start).toArray();
    ends = best.stream().mapToLong(Stretch::end).toArray();
    bitsPerSecond = best.stream().mapToDouble(Stretch::bitsPerSecond).toArray();
    stations = best.stream().mapToInt(Stretch::station).toArray();
    bitsBefore = new double[starts.length + 1];
    for (int k = 0; k < starts.length; k++) {
      bitsBefore[k + 1] = bitsBefore[k] + bitsPerSecond[k] * (ends[k] - starts[k]) / 1e6;
    }
  }

  /** Takes stretches that may overlap. Of equal rates, the one that started first is used. */
  static DownlinkCapacity ofBest(List<Stretch> stretches) {
    Comparator<Stretch> earliest =
        Comparator.comparingLong(Stretch::start).thenComparingInt(Stretch::station);
    List<Stretch> waiting =
        stretches.stream().filter(each -> each.bitsPerSecond() > 0).sorted(earliest).toList();
    PriorityQueue<Stretch> begun =
        new PriorityQueue<>(
            Comparator.comparingDouble(Stretch::bitsPerSecond).reversed().thenComparing(earliest));
    List<Stretch> best = new ArrayList<>();
    long now = 0;
    for (int next = 0; next < waiting.size() || !begun.isEmpty(); ) {
      long nextStart = next < waiting.size() ? waiting.get(next).start() : Long.MAX_VALUE;
      Stretch fastest = begun.peek();
      if (fastest == null || nextStart <= now) {
        now = nextStart;
        begun.add(waiting.get(next++));
      } else if (fastest.end() <= now) {
        begun.remove();
      } else {
        long until = Math.min(fastest.end(), nextStart);
        best.add(new Stretch(now, until, fastest.bitsPerSecond(), fastest.station()));
        now = until;
      }
    }
    return new DownlinkCapacity(best);
  }

  /** The rate in bits a second. */
  public StepFunction rate() {
    StepFunction.Builder rate = new StepFunction.Builder(0);
    for (int k = 0; k < starts.length; k++) {
      rate.from(starts[k], bitsPerSecond[k]).from(ends[k], 0);
    }
    return rate.build();
  }

  /**
   * When the last of some bits is sent, if the satellite sends at its best from a time on. It is
   * {@link Long#MAX_VALUE} if the contacts do not suffice.
   */
  long timeToSend(long from, double bits) {
    int first = firstAtLeast(ends, from);
    if (first == starts.length) {
      return Long.MAX_VALUE;
    }
    double wanted =
        bitsBefore[first] + bitsPerSecond[first] * Math.max(0, from - starts[first]) / 1e6 + bits;
    int found = Arrays.binarySearch(bitsBefore, first + 1, bitsBefore.length, wanted);
    int last = (found < 0 ? -found - 1 : found) - 1;
    if (last == starts.length) {
      return Long.MAX_VALUE;
    }
    long sent = starts[last] + Math.round((wanted - bitsBefore[last]) / bitsPerSecond[last] * 1e6);
    return Math.max(from, Math.min(sent, ends[last]));
  }

  /** The station that takes the bit which is sent at a time that {@link #timeToSend} has given. */
  int stationAt(long micros) {
    return stations[firstAtLeast(ends, micros)];
  }

  private static int firstAtLeast(long[] rising, long micros) {
    int found = Arrays.binarySearch(rising, micros);
    return found < 0 ? -found - 1 : found;
  }
}
