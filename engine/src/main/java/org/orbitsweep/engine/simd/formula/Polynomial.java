package org.orbitsweep.engine.simd.formula;

import static org.orbitsweep.engine.simd.formula.Loops.ROW;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

/** A polynomial whose degree is known at build time. The constant term comes first. */
@Formula
public record Polynomial(double[] terms) {
  /** Takes one term from each of consecutive rows. */
  public static Polynomial read(double[] rows, int at, int degree) {
    double[] terms = new double[degree + 1];
    for (int power = 0; power <= degree; power++) {
      terms[power] = rows[at + power * ROW];
    }
    return new Polynomial(terms);
  }

  /** Takes the terms from a table that all lanes share. */
  public static Polynomial of(double[] table, int degree) {
    double[] terms = new double[degree + 1];
    for (int power = 0; power <= degree; power++) {
      terms[power] = table[power];
    }
    return new Polynomial(terms);
  }

  public double value(double u) {
    return about(u).value();
  }

  /** The expansion about u, by Horner's rule. */
  public Taylor about(double u) {
    double value = terms[terms.length - 1];
    double slope = value;
    double curve = value;
    for (int power = terms.length - 2; power >= 0; power--) {
      value = fma(value, u, terms[power]);
      slope = power >= 1 ? fma(slope, u, value) : slope;
      curve = power >= 2 ? fma(curve, u, slope) : curve;
    }
    return new Taylor(value, terms.length > 1 ? slope : 0, terms.length > 2 ? curve : 0);
  }
}
