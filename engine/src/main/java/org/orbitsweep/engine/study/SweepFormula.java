package org.orbitsweep.engine.study;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.orbitsweep.engine.analysis.PartialFigures;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.study.formula.Expression;
import org.orbitsweep.engine.table.Bounds;

/**
 * A number of the user's own, made from parameters, figures and earlier formulas. Every name that a
 * sweep's formulas use has a slot, so each is worked out once, however often it is used.
 *
 * @param inputs the parameters and figures that it uses, itself or through earlier formulas
 * @param steps those earlier formulas in their order, and then this one
 */
public record SweepFormula(String label, List<Input> inputs, List<Step> steps)
    implements Criterion {
  /** A parameter or a figure. */
  public record Input(int slot, Criterion criterion) implements Serializable {}

  /** One formula's arithmetic, which uses only lower slots. */
  public record Step(int slot, Expression expression) implements Serializable {}

  private static final Bounds NULL = Bounds.exactly(Double.NaN);

  private int slot() {
    return steps.get(steps.size() - 1).slot();
  }

  /** It is null if an input is null, or if the result is not finite. */
  @Override
  public double value(Trial trial) {
    double[] slots = new double[slot() + 1];
    for (Input input : inputs) {
      slots[input.slot()] = input.criterion().value(trial);
    }
    // Every operation passes a NaN on.
    for (Step step : steps) {
      double value = step.expression().value(slots);
      slots[step.slot()] = Double.isFinite(value) ? value : Double.NaN;
    }
    return slots[slot()];
  }

  /** It ranks last if any of its figures leaves sites out. */
  @Override
  public double judgedValue(Trial trial) {
    for (Input input : inputs) {
      if (input.criterion() instanceof OfFigure figure && figure.weightWithoutValue(trial) > 0) {
        return Double.NaN;
      }
    }
    return value(trial);
  }

  @Override
  public Bounds bounds(Candidate candidate, PartialFigures figures) {
    Bounds[] slots = new Bounds[slot() + 1];
    for (Input input : inputs) {
      slots[input.slot()] = input.criterion().bounds(candidate, figures);
      if (slots[input.slot()].leftOut() > 0) {
        return NULL;
      }
    }
    for (Step step : steps) {
      slots[step.slot()] = step.expression().bounds(slots);
    }
    return slots[slot()];
  }

  @Override
  public Stream<OfFigure> figures() {
    return inputs.stream().flatMap(input -> input.criterion().figures());
  }
}
