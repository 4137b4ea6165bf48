package org.orbitsweep.engine.study;

import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.FigureValues;

/** A number that goals and requirements can name. NaN stands for null. */
public sealed interface Criterion {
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

  /** A numeric variable of the study, by its index. */
  record OfVariable(DesignSpace space, int variable) implements Criterion {
    @Override
    public String label() {
      return space.variables().get(variable).name();
    }

    @Override
    public double value(Trial trial) {
      return Double.parseDouble(space.text(trial.candidate().point(), variable));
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
      double value = value(trial);
      return Double.isNaN(value)
              && figure.zeroWhenNull()
              && values(trial).has(figure)
              && values(trial).leftOut(figure) == 0
          ? 0
          : value;
    }

    @Override
    public double judgedValue(Trial trial) {
      if (figure.judgedBy() != null) {
        return values(trial).value(figure.judgedBy());
      }
      double value = value(trial);
      return Double.isNaN(value) && figure.zeroWhenNull() && values(trial).has(figure) ? 0 : value;
    }

    @Override
    public double leftOut(Trial trial) {
      return figure.judgedBy() == null ? values(trial).leftOut(figure) : 0;
    }

    private FigureValues values(Trial trial) {
      return group == null
          ? trial.figures().whole()
          : trial.figures().groups().getOrDefault(group, new FigureValues());
    }
  }
}
