package org.orbitsweep.engine.coverage;

/**
 * The dilutions of precision of a receiver with one clock. It allocates nothing, and is reused:
 * {@link #clear}, {@link #add} each satellite, {@link #solve}, then read.
 *
 * <p>Eliminating the clock leaves a 3 × 3 matrix, the scatter of the directions about their mean,
 * whose inverse is the position's cofactor matrix.
 */
public final class Dop {
  private static final int UNKNOWNS = 4;

  /** A pivot under this, for each satellite, is rounding. It stands for a DOP of about 10⁶. */
  private static final double LEAST_PIVOT = 1e-13;

  private int count;
  private double sumE;
  private double sumN;
  private double sumU;
  private double sumEe;
  private double sumEn;
  private double sumEu;
  private double sumNn;
  private double sumNu;
  private double sumUu;
  private double horizontal;
  private double vertical;
  private double clock;

  public void clear() {
    count = 0;
    sumE = 0;
    sumN = 0;
    sumU = 0;
    sumEe = 0;
    sumEn = 0;
    sumEu = 0;
    sumNn = 0;
    sumNu = 0;
    sumUu = 0;
  }

  /** Adds the unit vector from the receiver to a satellite. */
  public void add(double east, double north, double up) {
    count++;
    sumE += east;
    sumN += north;
    sumU += up;
    sumEe += east * east;
    sumEn += east * north;
    sumEu += east * up;
    sumNn += north * north;
    sumNu += north * up;
    sumUu += up * up;
  }

  public int count() {
    return count;
  }

  /**
   * Works out the dilutions.
   *
   * @return false if the geometry is singular: under four directions, or all on one cone. The
   *     dilutions then have no meaning
   */
  public boolean solve() {
    if (count < UNKNOWNS) {
      return false;
    }
    double meanE = sumE / count;
    double meanN = sumN / count;
    double meanU = sumU / count;
    // The scatter is L D Lᵀ, with the pivots in D.
    double pivotE = sumEe - sumE * meanE;
    double en = sumEn - sumE * meanN;
    double eu = sumEu - sumE * meanU;
    double nOnE = en / pivotE;
    double uOnE = eu / pivotE;
    double pivotN = sumNn - sumN * meanN - nOnE * en;
    double nu = sumNu - sumN * meanU - nOnE * eu;
    double uOnN = nu / pivotN;
    double pivotU = sumUu - sumU * meanU - uOnE * eu - uOnN * nu;
    double least = LEAST_PIVOT * count;
    if (!(pivotE > least && pivotN > least && pivotU > least)) {
      return false;
    }
    double corner = nOnE * uOnN - uOnE;
    double restN = meanN - nOnE * meanE;
    double restU = meanU - uOnN * meanN + corner * meanE;
    vertical = 1 / pivotU;
    horizontal =
        1 / pivotE + (1 + nOnE * nOnE) / pivotN + (corner * corner + uOnN * uOnN) * vertical;
    clock =
        1.0 / count + meanE * meanE / pivotE + restN * restN / pivotN + restU * restU * vertical;
    return true;
  }

  public double gdop() {
    return Math.sqrt(horizontal + vertical + clock);
  }

  public double pdop() {
    return Math.sqrt(horizontal + vertical);
  }

  public double hdop() {
    return Math.sqrt(horizontal);
  }

  public double vdop() {
    return Math.sqrt(vertical);
  }

  public double tdop() {
    return Math.sqrt(clock);
  }
}
