package org.orbitsweep.jobs.results;

import java.util.BitSet;
import java.util.Map;
import org.apache.parquet.column.statistics.IntStatistics;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;

/**
 * The ids that a scan looks for, by the name of their column. A column that is not named is not
 * filtered.
 */
public record WantedIds(Map<String, BitSet> byColumn) {
  public static final WantedIds ALL = new WantedIds(Map.of());

  /** False only if the group's statistics show that it has no such row. */
  boolean mayBeIn(BlockMetaData group) {
    return group.getColumns().stream().allMatch(this::mayBeIn);
  }

  private boolean mayBeIn(ColumnChunkMetaData column) {
    BitSet ids = byColumn.get(column.getPath().toDotString());
    if (ids != null
        && column.getStatistics() instanceof IntStatistics range
        && range.hasNonNullValue()) {
      int first = ids.nextSetBit(Math.max(0, range.getMin()));
      return first >= 0 && first <= range.getMax();
    }
    return true;
  }
}
