package org.orbitsweep.engine.table;

/** Where rows go: Parquet files, or memory. One thread uses it. */
public interface RowSink {
  /** A sink that drops every row. */
  RowSink NONE =
      new RowSink() {
        @Override
        public <B> RowWriter<B> writer(Table<B> table) {
          return (batch, rows, siteRange) -> {};
        }
      };

  /** The writer of a table. Tables of one name share it, so they must have the same columns. */
  <B> RowWriter<B> writer(Table<B> table);
}
