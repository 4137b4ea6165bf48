package org.orbitsweep.engine.study;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orbitsweep.engine.table.ColumnType;

/** One parameter of a study. Its value takes up some coordinates of a design's point. */
public sealed interface Variable extends Serializable {
  String name();

  /** The type of its column in the summary. */
  ColumnType type();

  /** How many coordinates it takes. */
  default int width() {
    return 1;
  }

  /** The variable's value as the summary has it. Its coordinates start at {@code point[at]}. */
  String text(double[] point, int at);

  /** The value of a numeric variable. */
  default double number(double[] point, int at) {
    return Double.parseDouble(text(point, at));
  }

  default boolean isNumeric() {
    return type() == ColumnType.LONG || type() == ColumnType.DOUBLE;
  }

  /**
   * One of a list of values. Its coordinate is the index.
   *
   * @param numbers the values of a numeric variable, parsed
   */
  record Listed(String name, List<String> values, ColumnType type, double[] numbers)
      implements Variable {
    public Listed(String name, List<String> values, ColumnType type) {
      this(
          name,
          values,
          type,
          type == ColumnType.LONG || type == ColumnType.DOUBLE
              ? values.stream().mapToDouble(Double::parseDouble).toArray()
              : new double[0]);
    }

    @Override
    public double number(double[] point, int at) {
      return numbers[(int) point[at]];
    }

    @Override
    public String text(double[] point, int at) {
      return values.get((int) point[at]);
    }
  }

  /** Any number in a range. The coordinate is the number, to ten significant digits. */
  record Continuous(String name, double from, double to) implements Variable {
    @Override
    public ColumnType type() {
      return ColumnType.DOUBLE;
    }

    @Override
    public String text(double[] point, int at) {
      return rounded(point[at]).stripTrailingZeros().toPlainString();
    }

    @Override
    public double number(double[] point, int at) {
      return rounded(point[at]).doubleValue();
    }

    private static BigDecimal rounded(double coordinate) {
      // A double's exact expansion is slow, and is needed only next to a tie or at an odd size.
      int scale = coordinate == 0 ? 0 : 9 - (int) Math.floor(Math.log10(Math.abs(coordinate)));
      double digits = Math.abs(scale) < 20 ? coordinate * Math.pow(10, scale) : 0;
      if (Math.abs(digits) > 1e9
          && Math.abs(digits) < 1e10
          && Math.abs(digits - Math.rint(digits)) < 0.499) {
        return BigDecimal.valueOf(Math.round(digits), scale);
      }

      return new BigDecimal(coordinate, new MathContext(10));
    }
  }

  /**
   * A set of {@code width} members. Its coordinates are their ids, rising.
   *
   * @param members how each id is shown
   */
  record Choice(String name, int width, List<String> members) implements Variable {
    /**
     * A coordinate that stands for no member. The intact constellation of a failure study has it.
     */
    public static final int NOBODY = -1;

    @Override
    public ColumnType type() {
      return ColumnType.TEXT;
    }

    @Override
    public String text(double[] point, int at) {
      return IntStream.range(at, at + width)
          .mapToObj(k -> members.get((int) point[k]))
          .collect(Collectors.joining("; "));
    }

    /** How many sets there are, which may be more than a long holds. */
    public double count() {
      double count = 1;
      for (int k = 1; k <= width; k++) {
        count = count * (members.size() - width + k) / k;
      }
      return count;
    }

    /** Draws a set uniformly at random, by Floyd's method (Bentley and Floyd 1987). */
    public void draw(Random random, double[] point, int at) {
      Set<Integer> chosen = new TreeSet<>();
      for (int last = members.size() - width; last < members.size(); last++) {
        if (!chosen.add(random.nextInt(last + 1))) {
          chosen.add(last);
        }
      }
      int next = at;
      for (int id : chosen) {
        point[next++] = id;
      }
    }
  }
}
