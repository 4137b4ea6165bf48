package org.orbitsweep.engine.simd.propagation;

import static java.lang.Math.sqrt;
import static org.orbitsweep.engine.simd.formula.Arithmetic.twice;
import static org.orbitsweep.engine.simd.formula.Loops.lanes;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;
import static org.orbitsweep.engine.simd.propagation.PinesCoefficients.OUTWARD;
import static org.orbitsweep.engine.simd.propagation.PinesCoefficients.POLEWARD;
import static org.orbitsweep.engine.simd.propagation.PinesCoefficients.RECURRENCE;
import static org.orbitsweep.engine.simd.propagation.PinesCoefficients.SIDEWAYS;
import static org.orbitsweep.engine.simd.propagation.PinesCoefficients.TERM;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.DISTANCE;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.PER_DISTANCE;
import static org.orbitsweep.engine.simd.propagation.StateBatch.ROW;
import static org.orbitsweep.engine.simd.propagation.StateBatch.X;
import static org.orbitsweep.engine.simd.propagation.StateBatch.Y;
import static org.orbitsweep.engine.simd.propagation.StateBatch.Z;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.simd.formula.Twins;
import org.orbitsweep.engine.simd.formula.Xyz;
import org.orbitsweep.engine.simd.platform.Form;

/** The pull of the Earth, the Sun and the Moon on the trial states of a {@link Rk4Stage}. */
@Twins("Gravity")
public sealed class GravityKernel permits ScalarGravity, VectorGravity {
  // The scratch rows of the harmonics: the Earth-fixed unit vector, R/r, the gradient along the
  // three axes, and the gradient's outward component.
  static final int UNIT = 0;
  static final int RATIO = 3 * ROW;
  static final int GRADIENT = 4 * ROW;
  static final int RADIAL = 7 * ROW;

  /** The length of the array that {@link #addHarmonics} works in. */
  public static final int SCRATCH = 8 * ROW;

  GravityKernel() {}

  public static GravityKernel of(Form form) {
    return form == Form.VECTOR ? new VectorGravity() : new ScalarGravity();
  }

  /** Starts the sum of the forces with the central term and the zonals. */
  public final void zonals(Rk4Stage stage, ZonalField field) {
    centralAndJ2(stage, field);
    if (field.degree() > 2) {
      addHigherZonals(stage, field);
    }
  }

  /** Also leaves the distance and its reciprocal in their rows, for the other forces. */
  void centralAndJ2(Rk4Stage stage, ZonalField field) {
    double[] rows = stage.rows;
    int sum = stage.sum;
    Xyz pole = new Xyz(field.poleX, field.poleY, field.poleZ);
    for (int i : lanes(stage.size)) {
      Xyz r = Xyz.read(rows, X + i);
      double r2 = r.squaredNorm();
      double distance = sqrt(r2);
      double perR2 = 1 / r2;
      double north = r.dot(pole);
      double central = perR2 * perR2 * (distance * -field.gm);
      double bulge = perR2 * field.oblateness * central;
      double radial = fma(fma(north * north * perR2, -5, 1), bulge, central);
      rows[DISTANCE + i] = distance;
      rows[PER_DISTANCE + i] = distance * perR2;
      pole.times(twice(north) * bulge).plus(radial, r).write(rows, sum + i);
    }
  }

  /**
   * Adds GM/r² Σ Jn (R/r)ⁿ (P′ₙ₊₁ r̂ − P′ₙ pole) for n from 3, with Pₙ the Legendre polynomials of
   * the sine of the latitude.
   */
  void addHigherZonals(Rk4Stage stage, ZonalField field) {
    double[] rows = stage.rows;
    int sum = stage.sum;
    Xyz pole = new Xyz(field.poleX, field.poleY, field.poleZ);
    for (int i : lanes(stage.size)) {
      Xyz r = Xyz.read(rows, X + i);
      double perR = rows[PER_DISTANCE + i];
      double sine = r.dot(pole) * perR;
      double ratio = perR * field.radius;
      double scale = perR * perR * field.gm * ratio * ratio;
      double previous = sine * 3;
      double current = sine * sine * 7.5 - 1.5;
      double radial = 0;
      double polar = 0;
      for (int n = 3; n <= field.degree(); n++) {
        double next = fma(sine * (2 + 1.0 / n), current, previous * (-1 - 1.0 / n));
        scale *= ratio;
        radial = fma(scale * field.j[n], next, radial);
        polar = fma(scale * -field.j[n], current, polar);
        previous = current;
        current = next;
      }
      Xyz.read(rows, sum + i).plus(polar, pole).plus(radial * perR, r).write(rows, sum + i);
    }
  }

  /** Adds the pull of a point mass, less its pull on the Earth. GM is in m³/s². */
  public void addThirdBody(Rk4Stage stage, double gm, Vector3D body) {
    double[] rows = stage.rows;
    int sum = stage.sum;
    Xyz b = Xyz.of(body);
    Xyz onEarth = b.times(-gm / (body.getNormSq() * body.getNorm()));
    for (int i : lanes(stage.size)) {
      Xyz d = b.minus(Xyz.read(rows, X + i));
      double d2 = d.squaredNorm();
      double pull = gm / (d2 * sqrt(d2));
      Xyz.read(rows, sum + i).plus(onEarth).plus(pull, d).write(rows, sum + i);
    }
  }

  /**
   * As {@link #addThirdBody} without a square root, for a body over a hundred times as far as the
   * satellite. With q = |body − r|²/|body|² − 1, three terms give (1 + q)^(−3/2) − 1 to a part in
   * 10⁹ for the Sun and a satellite at 42,000 km.
   */
  public void addFarBody(Rk4Stage stage, double gm, Vector3D body) {
    double[] rows = stage.rows;
    int sum = stage.sum;
    Xyz b = Xyz.of(body);
    double perD2 = 1 / body.getNormSq();
    double tide = gm * perD2 * sqrt(perD2);
    for (int i : lanes(stage.size)) {
      Xyz r = Xyz.read(rows, X + i);
      double distance = rows[DISTANCE + i];
      double q = fma(r.dot(b), -2, distance * distance) * perD2;
      double gain = fma(fma(q, -35 / 16.0 * tide, 15 / 8.0 * tide), q, -1.5 * tide) * q;
      Xyz.read(rows, sum + i).plus(-tide - gain, r).plus(gain, b).write(rows, sum + i);
    }
  }

  /**
   * Adds the terms of a field that {@link PinesCoefficients} describes.
   *
   * @param toEarthFixed the rotation from the frame of the states to the Earth-fixed frame
   */
  public final void addHarmonics(
      Rk4Stage stage, PinesCoefficients field, double[][] toEarthFixed, double[] scratch) {
    locate(stage, field, toEarthFixed, scratch);
    sumHarmonics(scratch, stage.size, field.columns);
    addGradient(stage, field, toEarthFixed, scratch);
  }

  /** Writes R/r and the Earth-fixed unit vector (s, t, u). */
  void locate(Rk4Stage stage, PinesCoefficients field, double[][] matrix, double[] scratch) {
    double[] rows = stage.rows;
    for (int i : lanes(stage.size)) {
      Xyz r = Xyz.read(rows, X + i);
      double perR = rows[PER_DISTANCE + i];
      scratch[RATIO + i] = perR * field.radius;
      for (int axis = 0; axis < 3; axis++) {
        scratch[UNIT + axis * ROW + i] = r.dot(Xyz.of(matrix[axis], 0)) * perR;
      }
    }
  }

  /** Pines's sums: over the degrees within each order, and over the orders. */
  void sumHarmonics(double[] scratch, int size, double[][] columns) {
    for (int i : lanes(size)) {
      double ratio = scratch[RATIO + i];
      double rise = scratch[UNIT + Z + i] * ratio;
      double ratio2 = ratio * ratio;
      double diagonal = 1;
      // The real and imaginary parts of (s + it)ᵐ and of (s + it)ᵐ⁻¹, for the order m.
      double re = 1;
      double im = 0;
      double lastRe = 0;
      double lastIm = 0;
      double alongX = 0;
      double alongY = 0;
      double alongZ = 0;
      double radial = 0;
      for (double[] column : columns) {
        double current = diagonal;
        double previous = 0;
        double sideC = 0;
        double sideS = 0;
        double poleC = 0;
        double poleS = 0;
        double outC = 0;
        double outS = 0;
        for (int at = 0; at < column.length - RECURRENCE; at += TERM) {
          sideC = fma(current, column[at + SIDEWAYS], sideC);
          sideS = fma(current, column[at + SIDEWAYS + 1], sideS);
          poleC = fma(current, column[at + POLEWARD], poleC);
          poleS = fma(current, column[at + POLEWARD + 1], poleS);
          outC = fma(current, column[at + OUTWARD], outC);
          outS = fma(current, column[at + OUTWARD + 1], outS);
          double next = fma(current, rise, ratio2 * column[at + RECURRENCE] * previous);
          previous = current;
          current = next;
        }
        alongX = fma(sideC, lastRe, fma(sideS, lastIm, alongX));
        alongY = fma(sideS, lastRe, alongY) - sideC * lastIm;
        alongZ = fma(poleC, lastRe, fma(poleS, lastIm, alongZ));
        radial = fma(outC, re, fma(outS, im, radial));
        double s = scratch[UNIT + X + i];
        double t = scratch[UNIT + Y + i];
        lastRe = re;
        lastIm = im;
        re = lastRe * s - lastIm * t;
        im = fma(lastRe, t, lastIm * s);
        diagonal *= ratio;
      }
      new Xyz(alongX, alongY, alongZ).write(scratch, GRADIENT + i);
      scratch[RADIAL + i] = radial;
    }
  }

  /** Turns the sums into an acceleration in the frame of the states, and adds it. */
  void addGradient(Rk4Stage stage, PinesCoefficients field, double[][] matrix, double[] scratch) {
    double[] rows = stage.rows;
    int sum = stage.sum;
    double atSurface = field.gm / (field.radius * field.radius);
    for (int i : lanes(stage.size)) {
      double ratio = scratch[RATIO + i];
      double scale = ratio * ratio * atSurface;
      Xyz unit = Xyz.read(scratch, UNIT + i);
      Xyz gradient = Xyz.read(scratch, GRADIENT + i);
      Xyz pull = gradient.minus(unit.times(fma(unit.z(), gradient.z(), scratch[RADIAL + i])));
      for (int axis = 0; axis < 3; axis++) {
        int at = sum + axis * ROW + i;
        rows[at] =
            fma(
                pull.dot(new Xyz(matrix[0][axis], matrix[1][axis], matrix[2][axis])),
                scale,
                rows[at]);
      }
    }
  }
}
