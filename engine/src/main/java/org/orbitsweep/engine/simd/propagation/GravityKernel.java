package org.orbitsweep.engine.simd.propagation;

import static org.orbitsweep.engine.simd.propagation.StateBlock.ROW;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.simd.platform.Form;

/** The pull of the Earth, the Sun and the Moon on the trial states of a {@link Rk4Stage}. */
public abstract sealed class GravityKernel permits ScalarGravity, VectorGravity {
  // The rows in which the harmonics are summed: the Earth-fixed unit vector, R/r, and then the
  // gradient along the three axes and its outward part.
  static final int UNIT = 0;
  static final int RATIO = 3 * ROW;
  static final int GRADIENT = 4 * ROW;
  static final int RADIAL = 7 * ROW;

  /** The length of the array that {@link #addHarmonics} works in. */
  public static final int SCRATCH = 8 * ROW;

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

  /** Takes the matrix that turns the frame of the states into the Earth-fixed one. */
  public final void addHarmonics(
      Rk4Stage stage, PinesCoefficients field, double[][] toEarthFixed, double[] scratch) {
    locate(stage, field, toEarthFixed, scratch);
    sumHarmonics(scratch, stage.size, field.columns);
    addGradient(stage, field, toEarthFixed, scratch);
  }

  /** Adds the pull of a point mass, less its pull on the Earth. GM is in m³/s². */
  public abstract void addThirdBody(Rk4Stage stage, double gm, Vector3D body);

  /**
   * The same without a root, for a body over a hundred times as far as the satellite. With q =
   * |body − r|²/|body|² − 1, three terms give (1 + q)^(−3/2) − 1 to a part in 10⁹ for the Sun at
   * 42,000 km.
   */
  public abstract void addFarBody(Rk4Stage stage, double gm, Vector3D body);

  abstract void centralAndJ2(Rk4Stage stage, ZonalField field);

  /**
   * Adds GM/r² Σ Jn (R/r)ⁿ (P′ₙ₊₁ r̂ − P′ₙ pole) for n from 3, with Pₙ the Legendre polynomials of
   * the sine of the latitude.
   */
  abstract void addHigherZonals(Rk4Stage stage, ZonalField field);

  abstract void locate(
      Rk4Stage stage, PinesCoefficients field, double[][] matrix, double[] scratch);

  abstract void sumHarmonics(double[] scratch, int size, double[][] columns);

  abstract void addGradient(
      Rk4Stage stage, PinesCoefficients field, double[][] matrix, double[] scratch);
}
