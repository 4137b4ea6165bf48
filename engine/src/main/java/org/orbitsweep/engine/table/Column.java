package org.orbitsweep.engine.table;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table, and how its values are taken from a batch of rows. A batch of type B is
 * either one row, or an object that holds an array for each column.
 *
 * @param meaning a phrase for the manual
 * @param figure the figure of merit that the column holds, if any
 */
public record Column<B>(
    String name,
    ColumnType type,
    boolean optional,
    String meaning,
    @Nullable Figure figure,
    Copier<B> copier) {
  /**
   * In an optional column of integers, this stands for null. NaN and "" do so for doubles and text.
   */
  public static final long NO_INTEGER = Long.MIN_VALUE;

  /** Copies rows of a batch to the end of a page, which has room for them. */
  public interface Copier<B> {
    void copy(B batch, int from, int count, ColumnPage page);
  }

  public void append(B batch, int from, int count, ColumnPage page) {
    page.reserve(count);
    copier.copy(batch, from, count, page);
    page.size += count;
  }

  /** The same column, with null allowed. */
  public Column<B> orNull() {
    return new Column<>(name, type, true, meaning, figure, copier);
  }

  public static <B> Column<B> nullable(Column<B> column) {
    return column.orNull();
  }

  public static long orNull(@Nullable Integer value) {
    return value == null ? NO_INTEGER : value;
  }

  /** A column of ids, such as {@code site_id}, which name rows of another table. */
  public static <R> Column<R> id(Id id, ToLongFunction<R> value) {
    return integer(id.column(), ColumnType.INT, id.meaning(), value);
  }

  public static <R> Column<R> integer(
      String name, ColumnType type, String meaning, ToLongFunction<R> value) {
    return new Column<>(
        name,
        type,
        false,
        meaning,
        null,
        (row, from, count, page) -> page.integers[page.size] = value.applyAsLong(row));
  }

  public static <R> Column<R> time(String name, String meaning, ToLongFunction<R> unixMicros) {
    return integer(name, ColumnType.TIME, meaning, unixMicros);
  }

  public static <R> Column<R> flag(String name, String meaning, Predicate<R> value) {
    return integer(name, ColumnType.BOOLEAN, meaning, row -> value.test(row) ? 1 : 0);
  }

  public static <R> Column<R> real(String name, String meaning, ToDoubleFunction<R> value) {
    return new Column<>(
        name,
        ColumnType.DOUBLE,
        false,
        meaning,
        null,
        (row, from, count, page) -> page.reals[page.size] = value.applyAsDouble(row));
  }

  public static <R> Column<R> text(String name, String meaning, Function<R, String> value) {
    return new Column<>(
        name,
        ColumnType.TEXT,
        false,
        meaning,
        null,
        (row, from, count, page) -> page.texts.add(value.apply(row)));
  }

  /** A figure, whose value is given as a double, or as NaN where it is null. */
  public static <R> Column<R> of(Figure figure, ToDoubleFunction<R> value) {
    ColumnType type = figure.unit().columnType();
    Copier<R> copier =
        type == ColumnType.DOUBLE
            ? (row, from, count, page) -> page.reals[page.size] = value.applyAsDouble(row)
            : (row, from, count, page) ->
                page.integers[page.size] = whole(value.applyAsDouble(row));
    return new Column<>(figure.name(), type, false, figure.meaning(), figure, copier);
  }

  /** A figure of many designs, where a batch holds some object for each. */
  public static <R> Column<R[]> ofEach(Figure figure, Function<R, Figures> figuresOf) {
    ColumnType type = figure.unit().columnType();
    Copier<R[]> copier =
        (rows, from, count, page) -> {
          FigureColumns.Cursor cursor = new FigureColumns.Cursor(figure);
          for (int k = 0; k < count; k++) {
            double value = cursor.valueIn(figuresOf.apply(rows[from + k]));
            if (type == ColumnType.DOUBLE) {
              page.reals[page.size + k] = value;
            } else {
              page.integers[page.size + k] = whole(value);
            }
          }
        };
    return new Column<>(figure.name(), type, false, figure.meaning(), figure, copier);
  }

  /** The same column, where a batch holds the batch that this one takes. */
  public <C> Column<C> within(Function<C, B> part) {
    Copier<C> ofPart =
        (batch, from, count, page) -> copier.copy(part.apply(batch), from, count, page);
    return new Column<>(name, type, optional, meaning, figure, ofPart);
  }

  /** The same column, where a batch is an array of the rows that this one takes singly. */
  public Column<B[]> ofEach() {
    Copier<B[]> each =
        (rows, from, count, page) -> {
          for (int k = 0; k < count; k++) {
            copier.copy(rows[from + k], 0, 1, page);
            page.size++;
          }
          page.size -= count;
        };
    return new Column<>(name, type, optional, meaning, figure, each);
  }

  private static long whole(double value) {
    return Double.isNaN(value) ? NO_INTEGER : (long) value;
  }

  /** A column whose values a batch of rows holds in an array. */
  public static <B> Column<B> integers(
      String name, ColumnType type, String meaning, Function<B, long[]> values) {
    return new Column<>(
        name,
        type,
        false,
        meaning,
        null,
        (batch, from, count, page) ->
            System.arraycopy(values.apply(batch), from, page.integers, page.size, count));
  }

  /** A column whose values a batch of rows holds in an array. */
  public static <B> Column<B> reals(String name, String meaning, Function<B, double[]> values) {
    return new Column<>(
        name,
        ColumnType.DOUBLE,
        false,
        meaning,
        null,
        (batch, from, count, page) ->
            System.arraycopy(values.apply(batch), from, page.reals, page.size, count));
  }
}
