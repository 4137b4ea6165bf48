package org.orbitsweep.jobs.export;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.orbitsweep.jobs.parquet.ParquetRow;
import org.orbitsweep.jobs.results.StoredTable;

/**
 * The samples of each satellite, or of each of its sensors, together and in order of time.
 *
 * <p>A table holds its samples in no order. To bound the memory, the table is read once for each
 * batch of histories. A single history longer than a batch is held whole.
 */
final class Histories {
  /** A sample takes about 120 bytes, so a batch fills no more than a quarter of the heap. */
  static final int BATCH_SAMPLES =
      (int) Math.min(1_000_000, Runtime.getRuntime().maxMemory() / 480);

  static final int NO_SENSOR = -1;

  /** Whose samples they are. */
  record Owner(int design, int satellite, int sensor) {
    static final Comparator<Owner> ORDER =
        Comparator.comparingInt(Owner::design)
            .thenComparingInt(Owner::satellite)
            .thenComparingInt(Owner::sensor);
  }

  /** A time, and the columns that were asked for, with NaN for null. */
  record TimedValues(Instant time, double[] values) {}

  private final StoredTable table;
  private final TableReferences references;
  private final int batchSamples;
  private final List<String> ids;

  Histories(StoredTable table, TableReferences references, int batchSamples) {
    this.table = table;
    this.references = references;
    this.batchSamples = batchSamples;
    ids = Stream.of("design_id", "satellite_id", "sensor_id").filter(table::has).toList();
  }

  private Owner ownerOf(ParquetRow row) {
    boolean hasSensor = ids.size() > 2 && row.value(2) != null;
    return new Owner(row.id(0), row.id(1), hasSensor ? row.id(2) : NO_SENSOR);
  }

  void forEach(List<String> values, BiConsumer<Owner, List<TimedValues>> action) {
    Map<Owner, Long> lengths = new TreeMap<>(Owner.ORDER);
    Predicate<ParquetRow> wanted = references.filterFor(ids);
    table.scan(
        ids,
        references.wantedIds(),
        row -> {
          if (wanted.test(row)) {
            lengths.merge(ownerOf(row), 1L, Long::sum);
          }
        });
    Map<Owner, List<TimedValues>> batch = new LinkedHashMap<>();
    long samples = 0;
    for (Map.Entry<Owner, Long> length : lengths.entrySet()) {
      if (samples + length.getValue() > batchSamples) {
        release(batch, values, action);
        samples = 0;
      }
      batch.put(length.getKey(), new ArrayList<>());
      samples += length.getValue();
    }
    release(batch, values, action);
  }

  private void release(
      Map<Owner, List<TimedValues>> batch,
      List<String> values,
      BiConsumer<Owner, List<TimedValues>> action) {
    if (batch.isEmpty()) {
      return;
    }
    List<String> columns = Stream.of(ids, List.of("time"), values).flatMap(List::stream).toList();
    table.scan(
        columns,
        references.wantedIds(),
        row -> {
          List<TimedValues> samples = batch.get(ownerOf(row));
          if (samples != null && row.value(ids.size()) instanceof Instant time) {
            samples.add(
                new TimedValues(
                    time, Arrays.copyOfRange(row.numbers(), ids.size() + 1, columns.size())));
          }
        });
    batch.forEach(
        (owner, samples) -> {
          samples.sort(Comparator.comparing(TimedValues::time));
          action.accept(owner, samples);
        });
    batch.clear();
  }
}
