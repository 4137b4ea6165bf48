package org.orbitsweep.engine.table;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A figure of merit, declared once. The tables, the summary, the goals, the report and the manual
 * all follow from this.
 *
 * @param name the name of its column
 * @param label a few words for a heading
 * @param meaning a phrase that defines it, and says when it is null
 * @param gathering how the values of many sites, or of many satellites, are reduced to one value
 * @param zeroWhenNull whether null means that there was nothing to measure, so that a goal takes it
 *     as 0. Otherwise a null figure ranks last in a goal, and fails every requirement
 * @param judgedBy the figure that goals use in its place, if a design could improve this figure by
 *     serving less
 */
public record Figure(
    String name,
    String label,
    Unit unit,
    String meaning,
    Gathering gathering,
    Better better,
    boolean zeroWhenNull,
    @Nullable Figure judgedBy)
    implements Serializable {

  /** The rule that reduces many values to one. Null values are left out. */
  public enum Gathering {
    /** No rule of this list applies. The figure's meaning says how it is computed. */
    NONE,
    SUM,
    /** The mean, by the sites' weights. */
    MEAN,
    LEAST,
    GREATEST
  }

  /** Which values a designer wants. */
  public enum Better {
    LOWER,
    HIGHER,
    NEITHER
  }

  public static Figure of(String name, String label, Unit unit, String meaning) {
    return new Figure(name, label, unit, meaning, Gathering.NONE, Better.NEITHER, false, null);
  }

  public Figure gatheredBy(Gathering rule) {
    return new Figure(name, label, unit, meaning, rule, better, zeroWhenNull, judgedBy);
  }

  public Figure lowerIsBetter() {
    return new Figure(name, label, unit, meaning, gathering, Better.LOWER, zeroWhenNull, judgedBy);
  }

  public Figure higherIsBetter() {
    return new Figure(name, label, unit, meaning, gathering, Better.HIGHER, zeroWhenNull, judgedBy);
  }

  public Figure withNullAsZero() {
    return new Figure(name, label, unit, meaning, gathering, better, true, judgedBy);
  }

  public Figure judgedBy(Figure standIn) {
    return new Figure(name, label, unit, meaning, gathering, better, zeroWhenNull, standIn);
  }
}
