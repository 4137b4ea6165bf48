package org.orbitsweep.jobs.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;

class ExternalSortTest {
  @Property(tries = 12, seed = "83")
  void rowsComeBackWholeAndInOrderHoweverShortTheRuns(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Long> keys = LongStream.range(0, random.nextInt(600)).boxed().toList();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    keys.forEach(
        key ->
            rows.add(
                Arrays.asList(
                    "é" + random.nextInt(),
                    key,
                    random.nextBoolean() ? null : random.nextDouble(),
                    random.nextBoolean(),
                    Instant.ofEpochMilli(random.nextInt()))));
    List<List<@Nullable Object>> shuffled = new ArrayList<>(rows);
    Collections.shuffle(shuffled, random);

    List<List<@Nullable Object>> sorted = new ArrayList<>();
    RowOrder order = new RowOrder(List.of("key"), List.of("text", "key", "number", "flag", "time"));
    try (ExternalSort sort = new ExternalSort(order, 1 + random.nextInt(30))) {
      shuffled.forEach(sort::add);
      sort.forEach(sorted::add);
    }
    assertThat(sorted).isEqualTo(rows);
  }
}
