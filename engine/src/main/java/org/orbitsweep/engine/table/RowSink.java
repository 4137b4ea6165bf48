package org.orbitsweep.engine.table;

/** Where rows go: Parquet files, or memory. A sink is not thread-safe. */
public interface RowSink {
  /** A sink that drops every row. */
  RowSink NONE =
      new RowSink() {
        @Override
        public <B> RowWriter<B> writer(Table<B> table) {
          return (batch, rows, siteRange) -> {};
        }
      };

  /**
   * The writer of a table. Tables with the same name share a writer, so they must have the same
   * columns.
   */
  <B> RowWriter<B> writer(Table<B> table);
}
