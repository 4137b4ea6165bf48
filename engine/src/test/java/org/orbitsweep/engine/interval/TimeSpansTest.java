package org.orbitsweep.engine.interval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The expected values come from marking each microsecond of a short window. */
class TimeSpansTest {
  private static final int WINDOW = 400;

  @Property(tries = 300, seed = "30")
  void spansInAnyOrderGiveTheirUnion(@ForAll long seed) {
    Random random = new Random(seed);
    TimeSpans.Builder builder = new TimeSpans.Builder();
    BitSet marked = new BitSet();
    int longest = 1 + random.nextInt(30);
    for (int count = random.nextInt(80); count > 0; count--) {
      int start = random.nextInt(WINDOW);
      int end = start + random.nextInt(longest + 1);
      builder.add(start, end);
      marked.set(start, end);
    }
    TimeSpans spans = builder.build();

    int span = 0;
    for (int start = marked.nextSetBit(0); start >= 0; span++) {
      int end = marked.nextClearBit(start);
      assertThat(List.of(spans.start(span), spans.end(span)))
          .containsExactly((long) start, (long) end);
      assertThat(spans.firstEndingAfter(start)).isEqualTo(span);
      assertThat(spans.firstEndingAfter(end - 1)).isEqualTo(span);
      assertThat(spans.firstEndingAfter(end)).isEqualTo(span + 1);
      start = marked.nextSetBit(end);
    }
    assertThat(spans.size()).isEqualTo(span);
    StepFunction steps = spans.toSteps(7, -2);
    assertThat(IntStream.range(0, WINDOW))
        .allMatch(time -> steps.value(steps.stepAt(time)) == (marked.get(time) ? 7 : -2));
  }
}
