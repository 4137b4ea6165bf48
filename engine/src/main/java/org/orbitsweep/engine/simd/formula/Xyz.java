package org.orbitsweep.engine.simd.formula;

import static java.lang.Math.sqrt;
import static org.orbitsweep.engine.simd.formula.Loops.ROW;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A vector in space. Its three components lie in consecutive rows. */
@Formula
public record Xyz(double x, double y, double z) {
  public static Xyz read(double[] rows, int at) {
    return new Xyz(rows[at], rows[at + ROW], rows[at + 2 * ROW]);
  }

  /** Three neighbouring entries of a table that all lanes share. */
  public static Xyz of(double[] table, int at) {
    return new Xyz(table[at], table[at + 1], table[at + 2]);
  }

  public static Xyz of(Vector3D vector) {
    return new Xyz(vector.getX(), vector.getY(), vector.getZ());
  }

  public void write(double[] rows, int at) {
    rows[at] = x;
    rows[at + ROW] = y;
    rows[at + 2 * ROW] = z;
  }

  public Xyz plus(Xyz other) {
    return new Xyz(x + other.x, y + other.y, z + other.z);
  }

  /** This + scale × other, with each component rounded once. */
  public Xyz plus(double scale, Xyz other) {
    return new Xyz(fma(scale, other.x, x), fma(scale, other.y, y), fma(scale, other.z, z));
  }

  public Xyz minus(Xyz other) {
    return new Xyz(x - other.x, y - other.y, z - other.z);
  }

  public Xyz times(double scale) {
    return new Xyz(x * scale, y * scale, z * scale);
  }

  public double dot(Xyz other) {
    return fma(x, other.x, fma(y, other.y, z * other.z));
  }

  /** The dot product plus a number, in three fused operations. */
  public double dotPlus(Xyz other, double addend) {
    return fma(x, other.x, fma(y, other.y, fma(z, other.z, addend)));
  }

  public Xyz cross(Xyz other) {
    return new Xyz(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double squaredNorm() {
    return dot(this);
  }

  public double norm() {
    return sqrt(squaredNorm());
  }
}
