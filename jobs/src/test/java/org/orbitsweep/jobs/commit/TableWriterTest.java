package org.orbitsweep.jobs.commit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.ColumnType;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.jobs.Result;
import org.orbitsweep.jobs.parquet.ParquetSink;

class TableWriterTest {
  @Test
  void everyTypeSurvivesManyPagesAndRowGroupsWithItsNulls(@TempDir Path out) throws IOException {
    Table<Integer> table =
        new Table<>(
            "numbers",
            List.of(
                Column.integer("k", ColumnType.INT, "", k -> k),
                Column.flag("third", "", k -> k % 3 == 0),
                Column.<Integer>time(
                        "time", "", k -> k % 5 == 0 ? Column.NO_INTEGER : k * 1_000_000L)
                    .orNull(),
                Column.<Integer>real("half", "", k -> k < 40_000 ? Double.NaN : k / 2.0).orNull(),
                Column.<Integer>text("name", "", k -> k % 7 == 0 ? "" : "né " + k).orNull()));
    Configuration hadoop = new Configuration();

    try (ResultFolder folder = new ResultFolder(out.toString(), hadoop);
        ParquetSink sink = folder.staging().sink("test")) {
      folder.take(new Provenance("1", Map.of()), false, false);
      IntStream.range(0, 600_001).forEach(sink.writer(table)::add);
      folder.commit(List.of(table), sink.finish(), "{\"a\": 1}");
    }

    Result result = new Result(out);
    assertThat(
            result.rows(
                """
                from numbers except all
                select k, k % 3 = 0, if(k % 5 = 0, null, to_timestamp(k)), if(k < 40000, null, k / 2), if(k % 7 = 0, null, 'né ' || k)
                from range(600001) t(k)
                """))
        .isEmpty();
    assertThat(
            result.row(
                "select count(*), count(*) filter (half >= 299999.5 and third) from numbers"))
        .isEqualTo("600001 1");
    // fastparquet misreads other encodings of times, and says nothing.
    assertThat(
            result.rows(
                "select distinct unnest(string_split(encodings, ', ')) from parquet_metadata('"
                    + out
                    + "/numbers/*')"))
        .containsOnly("PLAIN", "RLE");
    assertThat(
            result.rows(
                "select stats_min, stats_max from parquet_metadata('"
                    + out
                    + "/numbers/*') where path_in_schema = 'k'"))
        .containsExactly(
            "0 131071", "131072 262143", "262144 393215", "393216 524287", "524288 600000");
  }

  @Property(tries = 25, seed = "1")
  void timesOfAnySpreadComeBackAsTheyWere(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 300) int rows,
      @ForAll @IntRange(max = 56) int bits)
      throws IOException {
    long[] times = new Random(seed).longs(rows, -(1L << bits), 1L << bits).toArray();
    Table<Integer> table =
        new Table<>(
            "times",
            List.of(
                Column.integer("k", ColumnType.INT, "", k -> k),
                Column.time("time", "", k -> times[k])));
    Path out = Files.createTempDirectory(Path.of("target"), "times");

    try (ResultFolder folder = new ResultFolder(out.toString(), new Configuration(false));
        ParquetSink sink = folder.staging().sink("test")) {
      folder.take(new Provenance("1", Map.of()), false, false);
      IntStream.range(0, rows).forEach(sink.writer(table)::add);
      folder.commit(List.of(table), sink.finish(), "{}");
    }

    assertThat(new Result(out).rows("select epoch_us(time) from times order by k"))
        .isEqualTo(Arrays.stream(times).mapToObj(Long::toString).toList());
  }
}
