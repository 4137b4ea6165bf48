package org.orbitsweep.engine.analysis.recorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.analysis.recorder.DownlinkCapacity.Stretch;
import org.orbitsweep.engine.interval.StepFunction;
import org.orbitsweep.engine.interval.TimeSpans;
import org.orbitsweep.engine.model.Recorder;

/** The expected values come from a queue of single bits, which is moved on second by second. */
class RecorderHistoryTest {
  private static final int SECONDS = 3000;
  private static final long MICROS = 1_000_000;

  /** Each bit is queued as the second in which it was made. */
  private static final class BitQueue {
    final int[] storedAt = new int[SECONDS + 1];
    final int[] takenInBy = new int[SECONDS + 1];
    final BitSet losing = new BitSet();
    final List<Integer> sentIn = new ArrayList<>();
    int lost;
    double ageSum;

    BitQueue(int capacity, int[] made, int[] sendable) {
      Deque<Integer> queue = new ArrayDeque<>();
      for (int second = 0; second < SECONDS; second++) {
        queue.addAll(Collections.nCopies(made[second], second));
        for (int bit = 0; bit < sendable[second] && !queue.isEmpty(); bit++) {
          ageSum += second - queue.removeFirst();
          sentIn.add(second);
        }
        for (; queue.size() > capacity; lost++) {
          queue.removeLast();
          losing.set(second);
        }
        storedAt[second + 1] = queue.size();
        takenInBy[second + 1] = sentIn.size() + queue.size();
      }
    }
  }

  @Property(tries = 150, seed = "31")
  void historyAndDeliveriesAreThoseOfAQueueOfBits(@ForAll long seed) {
    Random random = new Random(seed);
    int capacity = 50 + random.nextInt(1500);
    int rate = 1 + random.nextInt(9);
    int[] made = new int[SECONDS];
    TimeSpans.Builder recording = new TimeSpans.Builder();
    List<int[]> observations = spans(random, 1 + random.nextInt(15));
    for (int[] span : observations) {
      Arrays.fill(made, span[0], span[1], rate);
      recording.add(span[0] * MICROS, span[1] * MICROS);
    }
    int[] sendable = new int[SECONDS];
    List<Stretch> contacts = new ArrayList<>();
    for (int[] span : spans(random, random.nextInt(15))) {
      int speed = random.nextInt(14);
      IntStream.range(span[0], span[1]).forEach(t -> sendable[t] = Math.max(sendable[t], speed));
      contacts.add(new Stretch(span[0] * MICROS, span[1] * MICROS, speed, speed));
    }
    BitQueue bits = new BitQueue(capacity, made, sendable);

    DownlinkCapacity downlink = DownlinkCapacity.ofBest(contacts);
    RecorderHistory history =
        RecorderHistory.of(
            new Recorder(capacity, rate, false),
            recording.build(),
            downlink.rate(),
            SECONDS * MICROS);

    RecorderHistory.DataBalance balance = history.balance();
    assertThat(balance.recorded()).isCloseTo(Arrays.stream(made).sum(), within(1e-6));
    assertThat(balance.sent()).isCloseTo(bits.sentIn.size(), within(1e-6));
    assertThat(balance.lost()).isCloseTo(bits.lost, within(1e-6));
    assertThat(balance.peakStored())
        .isCloseTo(Arrays.stream(bits.storedAt).max().orElseThrow(), within(1e-6));
    // The queue knows a bit's two times only to the second.
    assertThat(balance.meanAgeSeconds()).isCloseTo(bits.ageSum / bits.sentIn.size(), within(1.0));
    assertThat(IntStream.rangeClosed(0, SECONDS))
        .allMatch(
            second -> Math.abs(history.storedAt(second * MICROS) - bits.storedAt[second]) < 1e-6);
    for (int[] span : observations) {
      assertDelivery(span[0], span[1], history, downlink, bits, sendable);
    }
  }

  private static void assertDelivery(
      int start,
      int end,
      RecorderHistory history,
      DownlinkCapacity downlink,
      BitQueue bits,
      int[] sendable) {
    assertThat(history.losesDataBetween(start * MICROS, end * MICROS))
        .isEqualTo(!bits.losing.get(start, end).isEmpty());
    long delivered = downlink.timeToSend(end * MICROS, Math.rint(history.storedAt(end * MICROS)));
    int lastBit = bits.takenInBy[end] - 1;
    if (lastBit >= bits.sentIn.size()) {
      assertThat(delivered).isEqualTo(Long.MAX_VALUE);
    } else {
      int second = bits.sentIn.get(lastBit);
      assertThat(delivered).isBetween(second * MICROS + 1, (second + 1) * MICROS);
      // Each station is numbered by its rate.
      assertThat(downlink.stationAt(delivered)).isEqualTo(sendable[second]);
    }
  }

  private static List<int[]> spans(Random random, int count) {
    return random
        .ints(count, 0, SECONDS - 1)
        .mapToObj(start -> new int[] {start, Math.min(SECONDS, start + 1 + random.nextInt(200))})
        .toList();
  }

  @Test
  void recorderThatIsFilledToTheBrimLosesNothing() {
    TimeSpans.Builder collects = new TimeSpans.Builder();
    IntStream.range(0, 3).forEach(k -> collects.add(k * MICROS, k * MICROS + 100_000));

    RecorderHistory history =
        RecorderHistory.of(
            new Recorder(0.3, 1, false), collects.build(), StepFunction.constant(0), 9 * MICROS);

    assertThat(history.balance().lost()).isZero();
    assertThat(history.losses().size()).isZero();
  }
}
