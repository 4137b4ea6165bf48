package org.orbitsweep.jobs.scenario;

import java.io.Serializable;
import java.util.List;
import java.util.regex.Pattern;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;

/** A parameter of a sweep: a list of values, or any number within an interval. */
public final class Parameter implements Serializable {
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,18}");
  private static final Pattern REAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern TRUTH = Pattern.compile("(?i)true|false");

  /** The type of its column in the summary: the narrowest that holds all its values. */
  public enum Kind {
    INTEGER,
    REAL,
    BOOLEAN,
    TEXT
  }

  private final String name;
  private final SourceLine place;
  private final List<Node> values;
  private final boolean interval;
  private final Kind kind;

  /** Takes the values or, for an interval, its two ends. */
  Parameter(String name, SourceLine place, List<Node> values, boolean interval) {
    this.name = name;
    this.place = place;
    this.values = values;
    this.interval = interval;
    if (!interval && allMatch(INTEGER)) {
      kind = Kind.INTEGER;
    } else {
      kind = allMatch(REAL) ? Kind.REAL : allMatch(TRUTH) ? Kind.BOOLEAN : Kind.TEXT;
    }
  }

  private boolean allMatch(Pattern pattern) {
    return values.stream().allMatch(value -> pattern.matcher(text(value)).matches());
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  SourceLine place() {
    return place;
  }

  int size() {
    return values.size();
  }

  Node value(int index) {
    return values.get(index);
  }

  /** The value that lies a share, from 0 to under 1, of the way through. */
  Node sample(double share) {
    if (!interval) {
      return values.get((int) (share * values.size()));
    }
    double from = Double.parseDouble(text(values.get(0)));
    double to = Double.parseDouble(text(values.get(1)));
    return new Node.Scalar(Range.plain(from + share * (to - from)), place);
  }

  static String text(Node value) {
    return References.plain(value).toString();
  }
}
