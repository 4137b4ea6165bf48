package org.orbitsweep.engine.study;

import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.FigureValues;

/** A number that goals and requirements can name. NaN stands for null. */
public sealed interface Criterion {
  /** As the scenario writes it. */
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

  /**
   * The value by which a design is ranked. It is NaN, the worst, if the figure leaves out something
   * that the design failed at, such as a site without a revisit. So a design never wins by seeing
   * less.
   */
  default double standing(Trial trial) {
    return value(trial);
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
      return Double.isNaN(value) && figure.zeroWhenNull() && values(trial).isComplete(figure)
          ? 0
          : value;
    }

    @Override
    public double standing(Trial trial) {
      if (figure.judgedBy() != null) {
        return values(trial).value(figure.judgedBy());
      }
      return values(trial).isComplete(figure) ? faceValue(trial) : Double.NaN;
    }

    private FigureValues values(Trial trial) {
      return group == null
          ? trial.figures().whole()
          : trial.figures().groups().getOrDefault(group, new FigureValues());
    }
  }
}
