package org.orbitsweep.jobs.scenario.sweep;

import java.io.Serializable;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.study.DesignSpace;
import org.orbitsweep.engine.study.Variable;
import org.orbitsweep.engine.table.ColumnType;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.scenario.schema.Node;

/**
 * A parameter of a sweep, as it was written.
 *
 * @param values the listed values, or none if the parameter is not a list
 * @param pool what the parameter chooses among, or null if it is not a choice
 */
public record Parameter(Variable variable, SourceLine place, List<Node> values, @Nullable Pool pool)
    implements Serializable {
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,18}");
  private static final Pattern REAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern TRUTH = Pattern.compile("(?i)true|false");

  /** What a choice is made among. */
  public enum Pool {
    SATELLITES,
    STATIONS
  }

  /** A parameter with listed values. Its column has the narrowest type that holds them all. */
  static Parameter listing(String name, SourceLine place, List<Node> values) {
    List<String> texts = values.stream().map(value -> value.plain().toString()).toList();
    ColumnType type = ColumnType.TEXT;
    if (allMatch(texts, INTEGER)) {
      type = ColumnType.LONG;
    } else if (allMatch(texts, REAL)) {
      type = ColumnType.DOUBLE;
    } else if (allMatch(texts, TRUTH)) {
      type = ColumnType.BOOLEAN;
    }
    return new Parameter(new Variable.Listed(name, texts, type), place, values, null);
  }

  private static boolean allMatch(List<String> texts, Pattern pattern) {
    return texts.stream().allMatch(text -> pattern.matcher(text).matches());
  }

  public static DesignSpace spaceOf(List<Parameter> parameters) {
    return new DesignSpace(parameters.stream().map(Parameter::variable).toList());
  }

  public String name() {
    return variable.name();
  }

  /** A copy of this choice that picks {@code count} of the given members. */
  Parameter choosing(int count, List<String> members) {
    return new Parameter(new Variable.Choice(name(), count, members), place, values, pool);
  }

  /**
   * The value that replaces $name in a design. The parameter's coordinates start at {@code
   * point[at]}.
   */
  public Node value(double[] point, int at) {
    if (variable instanceof Variable.Listed) {
      return values.get((int) point[at]);
    }
    if (variable instanceof Variable.Continuous) {
      return new Node.Scalar(variable.text(point, at), place);
    }
    return new Node.Items(
        IntStream.range(at, at + variable.width())
            .filter(k -> point[k] != Variable.Choice.NOBODY)
            .<Node>mapToObj(k -> new Node.Scalar(Integer.toString((int) point[k]), place))
            .toList(),
        place);
  }
}
