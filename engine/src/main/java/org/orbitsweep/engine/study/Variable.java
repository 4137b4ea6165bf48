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

  default boolean isNumeric() {
    return type() == ColumnType.LONG || type() == ColumnType.DOUBLE;
  }

  /** One of a list of values. Its coordinate is the index. */
  record Listed(String name, List<String> values, ColumnType type) implements Variable {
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
      return new BigDecimal(point[at], new MathContext(10)).stripTrailingZeros().toPlainString();
    }
  }

  /**
   * A set of {@code width} members. Its coordinates are their ids, rising.
   *
   * @param members how each id is shown
   */
  record Choice(String name, int width, List<String> members) implements Variable {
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
