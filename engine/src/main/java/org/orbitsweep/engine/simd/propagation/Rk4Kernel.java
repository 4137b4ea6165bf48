package org.orbitsweep.engine.simd.propagation;

import static java.lang.Math.sqrt;
import static org.orbitsweep.engine.simd.formula.Loops.lanes;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;
import static org.orbitsweep.engine.simd.propagation.LawsonCoefficients.COS;
import static org.orbitsweep.engine.simd.propagation.LawsonCoefficients.COS_LESS_ONE;
import static org.orbitsweep.engine.simd.propagation.LawsonCoefficients.COS_RATE;
import static org.orbitsweep.engine.simd.propagation.LawsonCoefficients.HALF;
import static org.orbitsweep.engine.simd.propagation.LawsonCoefficients.SIN;
import static org.orbitsweep.engine.simd.propagation.LawsonCoefficients.SQUARED_RATE;
import static org.orbitsweep.engine.simd.propagation.LawsonCoefficients.WHOLE;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.A1;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.A2;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.A3;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.A4;
import static org.orbitsweep.engine.simd.propagation.StateBatch.K1;
import static org.orbitsweep.engine.simd.propagation.StateBatch.K2;
import static org.orbitsweep.engine.simd.propagation.StateBatch.K3;
import static org.orbitsweep.engine.simd.propagation.StateBatch.ROW;
import static org.orbitsweep.engine.simd.propagation.StateBatch.VX;
import static org.orbitsweep.engine.simd.propagation.StateBatch.VZ;
import static org.orbitsweep.engine.simd.propagation.StateBatch.X;
import static org.orbitsweep.engine.simd.propagation.StateBatch.Z;

import org.orbitsweep.engine.simd.formula.Formula;
import org.orbitsweep.engine.simd.formula.Twins;
import org.orbitsweep.engine.simd.formula.Xyz;
import org.orbitsweep.engine.simd.platform.Form;
import org.orbitsweep.engine.simd.platform.Lanes;

/**
 * The fourth-order Runge-Kutta method for a batch of satellites, in Lawson's (1967) form.
 *
 * <p>Each lane's {@link LawsonCoefficients} gives a uniform circular motion that is followed
 * exactly. RK4 integrates only the residual acceleration, k = a + ω² r, which is small on a nearly
 * circular orbit. With ω = 0 this is the classical method. The four RK4 stages lie at the state,
 * half a step on with k1 and without k1, and a whole step on with k3. J2 alone, which most
 * scenarios use, has loops of its own that need no trial velocity.
 */
@Twins("Rk4")
public sealed class Rk4Kernel permits ScalarRk4, VectorRk4 {
  /** All the forces on a batch of satellites. */
  public interface AccelerationModel {
    /** Writes the acceleration of the trial states, at a time in seconds. */
    void accelerate(Rk4Stage stage, double t);
  }

  /** The central term and J2, in the scaled form that {@link ZonalField} explains. */
  @Formula
  private record J2Field(double scaledGm, double bulge, Xyz axis) {
    static J2Field of(ZonalField field) {
      return new J2Field(
          field.scaledGm, field.bulge, new Xyz(field.axisX, field.axisY, field.axisZ));
    }

    /** k = a + ω² r. */
    Xyz residual(Xyz r, double squaredRate) {
      double r2 = r.squaredNorm();
      double q = -2.5 / r2;
      double north = r.dot(axis);
      double central = q * q * (sqrt(r2) * scaledGm);
      double zonal = central * q;
      double radial = fma(fma(north * north, q, bulge), zonal, squaredRate - central);
      return axis.times(north * zonal).plus(radial, r);
    }
  }

  Rk4Kernel() {}

  public static Rk4Kernel of(Form form) {
    return form == Form.VECTOR ? new VectorRk4() : new ScalarRk4();
  }

  /** Moves every state by h seconds, which may be negative, under the central term and J2. */
  public final void step(
      StateBatch block, LawsonCoefficients reference, ZonalField field, double h) {
    if (field.degree() > 2) {
      throw new IllegalArgumentException("zonals above J2 need a stage");
    }
    reference.setStep(h);
    residual(block.rows, block.size, reference.rows, field, X, K1);
    residualHalfway(block.rows, block.size, reference.rows, field, h);
    residual(block.rows, block.size, reference.rows, field, K2, K2);
    advance(block.rows, block.size, reference.rows, h);
    residual(block.rows, block.size, reference.rows, field, K2, K2);
    kick(block.rows, block.size, h);
  }

  /** Moves every state by h seconds from t, under any forces. */
  public final void step(
      StateBatch block,
      LawsonCoefficients reference,
      Rk4Stage stage,
      AccelerationModel forces,
      double t,
      double h) {
    reference.setStep(h);
    for (int row = X; row <= VZ; row += ROW) {
      System.arraycopy(block.rows, row, stage.rows, row, stage.size + Lanes.MAX_LANES);
    }
    evaluate(stage, forces, t, A1);
    trial(block.rows, reference.rows, stage, HALF, h / 2, 0);
    evaluate(stage, forces, t + h / 2, A2);
    trial(block.rows, reference.rows, stage, HALF, 0, h / 2);
    evaluate(stage, forces, t + h / 2, A3);
    trial(block.rows, reference.rows, stage, WHOLE, h, 0);
    evaluate(stage, forces, t + h, A4);
    combine(block.rows, reference.rows, stage, h);
  }

  private static void evaluate(Rk4Stage stage, AccelerationModel forces, double t, int sum) {
    stage.sum = sum;
    forces.accelerate(stage, t);
  }

  /** Writes k to the rows {@code out}, for the positions in the rows {@code in}. */
  void residual(double[] states, int size, double[] weights, ZonalField field, int in, int out) {
    J2Field j2 = J2Field.of(field);
    for (int i : lanes(size)) {
      j2.residual(Xyz.read(states, in + i), weights[SQUARED_RATE + i]).write(states, out + i);
    }
  }

  /** Writes k3, and puts the position at which k2 is wanted in the rows of k2. */
  void residualHalfway(double[] states, int size, double[] weights, ZonalField field, double h) {
    J2Field j2 = J2Field.of(field);
    for (int i : lanes(size)) {
      double cos = weights[HALF + COS + i];
      double sin = weights[HALF + SIN + i];
      Xyz halfway = Xyz.read(states, X + i).times(cos).plus(sin, Xyz.read(states, VX + i));
      halfway.plus(sin * (h / 2), Xyz.read(states, K1 + i)).write(states, K2 + i);
      j2.residual(halfway, weights[SQUARED_RATE + i]).write(states, K3 + i);
    }
  }

  /**
   * Does {@link #combine} without k4, and puts the position at which k4 is wanted in the rows of
   * k2.
   */
  void advance(double[] states, int size, double[] weights, double h) {
    for (int axis = X; axis <= Z; axis += ROW) {
      for (int i : lanes(size)) {
        int at = axis + i;
        double sag = weights[COS_LESS_ONE + i];
        double sin = weights[WHOLE + SIN + i];
        double halfSin = weights[HALF + SIN + i];
        double r = states[at];
        double v = states[VX + at];
        double k3 = states[K3 + at];
        double kicked = fma(states[K1 + at], h / 6, v);
        double kick = (states[K2 + at] + k3) * (h / 3);
        double fallen = fma(r, sag, r);
        double turned = fma(r, weights[WHOLE + COS_RATE + i], fma(kicked, sag, kicked));
        states[K2 + at] = fma(k3 * h, halfSin, fma(v, sin, fallen));
        states[at] = fma(kick, halfSin, fma(kicked, sin, fallen));
        states[VX + at] = fma(kick, weights[HALF + COS + i], turned);
      }
    }
  }

  /** Adds h k4/6 to the velocity. The rows of k2 hold k4. */
  void kick(double[] states, int size, double h) {
    for (int i : lanes(size)) {
      Xyz.read(states, VX + i).plus(h / 6, Xyz.read(states, K2 + i)).write(states, VX + i);
    }
  }

  /**
   * Turns the latest acceleration into k, and writes the next trial state. That is the state after
   * a half or a whole step of the circular motion, with two kicks to the velocity.
   *
   * @param span the rows of the half step or of the whole step in {@code weights}
   * @param early the seconds of k in the kick half a step before the trial state
   * @param late the seconds of k in the kick at the trial state
   */
  void trial(
      double[] states, double[] weights, Rk4Stage stage, int span, double early, double late) {
    double[] rows = stage.rows;
    for (int axis = X; axis <= Z; axis += ROW) {
      int sum = stage.sum + axis;
      for (int i : lanes(stage.size)) {
        double k = fma(weights[SQUARED_RATE + i], rows[axis + i], rows[sum + i]);
        double r = states[axis + i];
        double v = states[VX + axis + i];
        double cos = weights[span + COS + i];
        double kick = k * early;
        double moved = kick * weights[HALF + SIN + i];
        double sped = fma(kick, weights[HALF + COS + i], k * late);
        rows[sum + i] = k;
        rows[axis + i] = fma(r, cos, fma(v, weights[span + SIN + i], moved));
        rows[VX + axis + i] = fma(v, cos, fma(r, weights[span + COS_RATE + i], sped));
      }
    }
  }

  /**
   * Follows the circular motion for a step, with kicks of h k1/6, h (k2 + k3)/3 and h k4/6 at the
   * step's start, middle and end.
   */
  void combine(double[] states, double[] weights, Rk4Stage stage, double h) {
    double[] rows = stage.rows;
    for (int axis = X; axis <= Z; axis += ROW) {
      for (int i : lanes(stage.size)) {
        int at = axis + i;
        double k4 = fma(weights[SQUARED_RATE + i], rows[at], rows[A4 + at]);
        double r = states[at];
        double v = fma(rows[A1 + at], h / 6, states[VX + at]);
        double kick = (rows[A2 + at] + rows[A3 + at]) * (h / 3);
        double sag = weights[COS_LESS_ONE + i];
        double moved = fma(kick, weights[HALF + SIN + i], r * sag);
        double sped = fma(kick, weights[HALF + COS + i], fma(k4, h / 6, v * sag));
        states[at] = fma(v, weights[WHOLE + SIN + i], moved) + r;
        states[VX + at] = fma(r, weights[WHOLE + COS_RATE + i], sped) + v;
      }
    }
  }
}
