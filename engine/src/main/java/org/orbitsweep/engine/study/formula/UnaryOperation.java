package org.orbitsweep.engine.study.formula;

import org.orbitsweep.engine.table.Bounds;

/** The minus sign, and the functions of one number. */
public enum UnaryOperation {
  NEGATE,
  ABS,
  SQRT,
  EXP,
  LOG,
  CEIL,
  FLOOR;

  double apply(double x) {
    return switch (this) {
      case NEGATE -> -x;
      case ABS -> Math.abs(x);
      case SQRT -> Math.sqrt(x);
      case EXP -> StrictMath.exp(x);
      case LOG -> StrictMath.log(x);
      case CEIL -> Math.ceil(x);
      case FLOOR -> Math.floor(x);
    };
  }

  /** All but the first two never fall as their argument rises, even when they are rounded. */
  Bounds apply(Bounds x) {
    return switch (this) {
      case NEGATE -> Bounds.of(-x.greatest(), -x.least());
      case ABS ->
          Bounds.of(
              Math.max(0, Math.max(x.least(), -x.greatest())), Math.max(-x.least(), x.greatest()));
      case SQRT, EXP, LOG, CEIL, FLOOR -> Bounds.of(apply(x.least()), apply(x.greatest()));
    };
  }
}
