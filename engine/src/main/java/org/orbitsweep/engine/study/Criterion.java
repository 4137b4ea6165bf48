package org.orbitsweep.engine.study;

import java.io.Serializable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.PartialFigures;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.table.Bounds;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Figures;

/** A number that goals and requirements can name. NaN stands for null. */
public sealed interface Criterion extends Serializable
    permits Criterion.OfVariable, Criterion.OfFigure, SweepFormula {
  /** The criterion's name, as the scenario writes it. */
  String label();

  /** The value that the tables show. */
  double value(Trial trial);

  /**
   * The value as measured, even if it leaves out sites that the design never sees. Null counts as 0
   * where there was nothing to measure.
   */
  default double faceValue(Trial trial) {
    return value(trial);
  }

  /** The value by which designs are compared if they leave out the same weight of sites. */
  default double judgedValue(Trial trial) {
    return value(trial);
  }

  /** The weight of the sites that the judged value leaves out, such as those without a revisit. */
  default double leftOut(Trial trial) {
    return 0;
  }

  /** The value that a requirement bounds. It is NaN, which fails, while anything is left out. */
  default double valueForRequirements(Trial trial) {
    return leftOut(trial) > 0 ? Double.NaN : judgedValue(trial);
  }

  /** What the work so far has proved about {@link #value}. */
  Bounds bounds(Candidate candidate, PartialFigures figures);

  /** What the work so far has proved about {@link #judgedValue} and {@link #leftOut}. */
  default Bounds judgedBounds(Candidate candidate, PartialFigures figures) {
    return bounds(candidate, figures);
  }

  /** The figures that it is made from. */
  Stream<OfFigure> figures();

  /** A numeric variable of the study, whose coordinate is at some index of a point. */
  record OfVariable(Variable variable, int at) implements Criterion {
    @Override
    public String label() {
      return variable.name();
    }

    @Override
    public double value(Trial trial) {
      return variable.number(trial.candidate().point(), at);
    }

    @Override
    public Bounds bounds(Candidate candidate, PartialFigures figures) {
      return Bounds.exactly(variable.number(candidate.point(), at));
    }

    @Override
    public Stream<OfFigure> figures() {
      return Stream.empty();
    }
  }

  /** A figure of the whole design, or of one group of its sites. */
  record OfFigure(Figure figure, @Nullable String group) implements Criterion {
    @Override
    public String label() {
      return group == null ? figure.name() : group + "." + figure.name();
    }

    @Override
    public double value(Trial trial) {
      return values(trial).value(figure);
    }

    @Override
    public double faceValue(Trial trial) {
      return weightWithoutValue(trial) > 0 ? value(trial) : valueOrZero(trial);
    }

    @Override
    public double judgedValue(Trial trial) {
      return figure.judgedBy() != null
          ? values(trial).value(figure.judgedBy())
          : valueOrZero(trial);
    }

    private double valueOrZero(Trial trial) {
      double value = value(trial);
      return Double.isNaN(value) && figure.zeroWhenNull() && values(trial).has(figure) ? 0 : value;
    }

    @Override
    public double leftOut(Trial trial) {
      return figure.judgedBy() == null ? weightWithoutValue(trial) : 0;
    }

    /** The weight of the sites that the figure itself leaves out, whatever it is judged by. */
    double weightWithoutValue(Trial trial) {
      return values(trial).leftOut(figure);
    }

    @Override
    public Bounds bounds(Candidate candidate, PartialFigures figures) {
      return figures.bounds(figure, group);
    }

    @Override
    public Bounds judgedBounds(Candidate candidate, PartialFigures figures) {
      return figures.bounds(judged().figure(), group);
    }

    /** The figure by which goals judge it. */
    public OfFigure judged() {
      return figure.judgedBy() == null ? this : new OfFigure(figure.judgedBy(), group);
    }

    @Override
    public Stream<OfFigure> figures() {
      return Stream.of(this);
    }

    private Figures values(Trial trial) {
      return group == null ? trial.whole() : trial.groups().getOrDefault(group, Figures.NONE);
    }
  }
}
