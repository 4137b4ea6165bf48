package org.orbitsweep.engine.study.formula;

import java.io.Serializable;
import org.orbitsweep.engine.table.Bounds;

/**
 * A formula, or a part of one. Its names stand for slots of an array of values. It gives the same
 * bits on every machine.
 */
public sealed interface Expression extends Serializable {
  double value(double[] slots);

  /** Bounds that hold the value for any values within the slots' bounds, unless that is NaN. */
  Bounds bounds(Bounds[] slots);

  record Constant(double number) implements Expression {
    @Override
    public double value(double[] slots) {
      return number;
    }

    @Override
    public Bounds bounds(Bounds[] slots) {
      return Bounds.exactly(number);
    }
  }

  record Slot(int index) implements Expression {
    @Override
    public double value(double[] slots) {
      return slots[index];
    }

    @Override
    public Bounds bounds(Bounds[] slots) {
      return slots[index];
    }
  }

  record Unary(UnaryOperation operation, Expression operand) implements Expression {
    @Override
    public double value(double[] slots) {
      return operation.apply(operand.value(slots));
    }

    @Override
    public Bounds bounds(Bounds[] slots) {
      return orAny(operation.apply(operand.bounds(slots)));
    }
  }

  record Binary(BinaryOperation operation, Expression left, Expression right)
      implements Expression {
    @Override
    public double value(double[] slots) {
      return operation.apply(left.value(slots), right.value(slots));
    }

    @Override
    public Bounds bounds(Bounds[] slots) {
      return orAny(operation.apply(left.bounds(slots), right.bounds(slots)));
    }
  }

  /** An end that is NaN, as ∞ − ∞ gives, bounds nothing. */
  private static Bounds orAny(Bounds bounds) {
    return Bounds.of(
        Double.isNaN(bounds.least()) ? Double.NEGATIVE_INFINITY : bounds.least(),
        Double.isNaN(bounds.greatest()) ? Double.POSITIVE_INFINITY : bounds.greatest());
  }
}
