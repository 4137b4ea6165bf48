package org.orbitsweep.jobs.tables;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.scenario.Figure;

/**
 * A column of a table, and how its values are taken from a batch of rows. A batch is either one row
 * or an object that holds an array for each column.
 */
record Column<B>(String name, ColumnType type, boolean optional, Copier<B> copier) {

  /**
   * In a nullable column of integers, this stands for null. NaN and "" do so for doubles and text.
   */
  static final long NO_INTEGER = Long.MIN_VALUE;

  /** Copies rows of a batch into a page. */
  interface Copier<B> {
    void copy(B batch, int from, int count, Page page);
  }

  Column<B> orNull() {
    return new Column<>(name, type, true, copier);
  }

  static <B> Column<B> nullable(Column<B> column) {
    return column.orNull();
  }

  static <R> Column<R> integer(String name, ColumnType type, ToLongFunction<R> value) {
    return new Column<>(
        name,
        type,
        false,
        (row, from, count, page) -> page.integers[page.size] = value.applyAsLong(row));
  }

  static <R> Column<R> real(String name, ToDoubleFunction<R> value) {
    return new Column<>(
        name,
        ColumnType.DOUBLE,
        false,
        (row, from, count, page) -> page.reals[page.size] = value.applyAsDouble(row));
  }

  static <R> Column<R> text(String name, Function<R, String> value) {
    return new Column<>(
        name, ColumnType.TEXT, false, (row, from, count, page) -> page.texts.add(value.apply(row)));
  }

  static <B> Column<B> integers(String name, ColumnType type, Function<B, long[]> values) {
    return new Column<>(
        name,
        type,
        false,
        (batch, from, count, page) ->
            System.arraycopy(values.apply(batch), from, page.integers, page.size, count));
  }

  static <B> Column<B> reals(String name, Function<B, double[]> values) {
    return new Column<>(
        name,
        ColumnType.DOUBLE,
        false,
        (batch, from, count, page) ->
            System.arraycopy(values.apply(batch), from, page.reals, page.size, count));
  }

  /** A figure that is given as a double, or as NaN if it does not exist. */
  static <R> Column<R> figure(Figure figure, ToDoubleFunction<R> value) {
    if (figure.type() == Figure.Type.DOUBLE) {
      return real(figure.name(), value).orNull();
    }
    ColumnType type = figure.type() == Figure.Type.INT ? ColumnType.INT : ColumnType.LONG;
    ToLongFunction<R> count =
        row ->
            Double.isNaN(value.applyAsDouble(row)) ? NO_INTEGER : (long) value.applyAsDouble(row);
    return integer(figure.name(), type, count).orNull();
  }

  static long orNull(@Nullable Integer value) {
    return value == null ? NO_INTEGER : value;
  }
}
