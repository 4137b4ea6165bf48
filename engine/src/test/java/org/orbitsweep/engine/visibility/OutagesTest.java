package org.orbitsweep.engine.visibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.propagation.ServiceIntervals;

class OutagesTest {
  @Test
  void momentIsKeptJustIfItIsInTheIntervalAndInNoOutage() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      List<ServiceIntervals.Interval> outages =
          random
              .longs(random.nextInt(6), -100, 1100)
              .mapToObj(
                  start -> new ServiceIntervals.Interval(start, start + random.nextInt(1, 300)))
              .toList();
      double from = random.nextDouble(-1, 1);
      double to = random.nextDouble(from, 1);
      Intervals kept = new Intervals();

      new Outages(outages).addOutside(from, to, 500, 500, kept);

      for (int tick = 0; tick < 1000; tick++) {
        double micros = tick + 0.5;
        double argument = (micros - 500) / 500;
        boolean isOut =
            outages.stream().anyMatch(outage -> outage.from() < micros && micros < outage.until());
        assertThat(
                IntStream.range(0, kept.size())
                    .anyMatch(k -> kept.from(k) < argument && argument < kept.to(k)))
            .isEqualTo(from < argument && argument < to && !isOut);
      }
    }
  }
}
