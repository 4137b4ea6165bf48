package org.orbitsweep.engine.simd.propagation;

import static org.orbitsweep.engine.simd.propagation.NrlmsiseTables.PD;
import static org.orbitsweep.engine.simd.propagation.NrlmsiseTables.PDM;
import static org.orbitsweep.engine.simd.propagation.NrlmsiseTables.PS;
import static org.orbitsweep.engine.simd.propagation.NrlmsiseTables.PT;
import static org.orbitsweep.engine.simd.propagation.NrlmsiseTables.PTM;

import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orbitsweep.engine.earth.SolarActivity;

/**
 * What NRLMSISE-00 gives at the base of the thermosphere, 120 km up, under one day's activity:
 * three parameters of the temperature, and the number density of each gas.
 *
 * <p>Each of these quantities follows the model's expansion G, in spherical harmonics of local time
 * and of longitude, and in universal time. Here all that is constant in a day is multiplied out.
 * What remains is a sum over thirteen <i>waves</i>, each times a polynomial in the sine of the
 * latitude. A wave of order m includes the factor cosᵐ(latitude).
 */
public final class ThermosphereBase {
  // The quantities. Temperatures are in K, and the gradient is in K/km.
  static final int EXOSPHERIC_TEMPERATURE = 0;
  static final int GRADIENT = 1;
  static final int TEMPERATURE = 2;

  // Each gas is the logarithm of its number in a cm³.
  static final int HELIUM = 3;
  static final int OXYGEN = 4;
  static final int DINITROGEN = 5;
  static final int DIOXYGEN = 6;
  static final int ARGON = 7;
  static final int HYDROGEN = 8;
  static final int NITROGEN = 9;
  static final int ANOMALOUS_OXYGEN = 10;
  static final int QUANTITIES = 11;

  // The waves. All but the first are a cosine, and the sine follows it.
  static final int STEADY = 0;
  static final int DIURNAL = 1;
  static final int SEMIDIURNAL = 3;
  static final int TERDIURNAL = 5;
  static final int LONGITUDE = 7;
  static final int UNIVERSAL_TIME = 9;

  /** The wave of the universal time plus twice the longitude. */
  static final int MIXED = 11;

  static final int WAVES = 13;

  /** For the steady wave and then for each pair, the powers of the sine that have a coefficient. */
  private static final int[][] POWERS = {
    {0, 1, 2, 3, 4, 5},
    {0, 1, 2, 4},
    {0, 1, 2, 3},
    {0, 1, 3},
    {0, 1, 2, 3, 4, 5},
    {1, 2, 3, 4, 5, 6, 7},
    {1, 3}
  };

  static final int MOST_POWERS = 8;

  // A term is one wave times one power.
  static final int[] WAVE_OF_TERM =
      IntStream.range(0, WAVES)
          .flatMap(wave -> IntStream.of(powersOf(wave)).map(power -> wave))
          .toArray();
  static final int[] POWER_OF_TERM =
      IntStream.range(0, WAVES).flatMap(wave -> IntStream.of(powersOf(wave))).toArray();
  private static final int[] FIRST_TERM =
      IntStream.range(0, WAVES)
          .map(wave -> (int) IntStream.of(WAVE_OF_TERM).filter(other -> other < wave).count())
          .toArray();

  // The model's own values of the angle of a day in a year, an hour, a second and a degree.
  private static final double PER_DAY = 1.72142e-2;
  private static final double PER_HOUR = 0.2618;
  private static final double PER_SECOND = 7.2722e-5;
  private static final double PER_DEGREE = 1.74533e-2;

  /** By order m and degree n, the m-th derivative of Legendre's polynomial. */
  private static final double[][][] LEGENDRE = legendreDerivatives();

  /** For each term in turn, its coefficient in each quantity. */
  final double[] coefficients = new double[WAVE_OF_TERM.length * QUANTITIES];

  /** The 81-day mean of the solar flux, less the 150 that the model is centred on. */
  final double meanExcess;

  private final SolarActivity activity;

  public ThermosphereBase(SolarActivity activity) {
    this.activity = activity;
    meanExcess = activity.meanFlux() - 150;
    addTemperature(EXOSPHERIC_TEMPERATURE, PTM[0], PT);
    addTemperature(GRADIENT, PTM[3], PS);
    addTemperature(TEMPERATURE, PTM[1], PD[3]);
    for (int gas = 0; gas < PDM.length; gas++) {
      double[] p = PD[gas < 3 ? gas : gas + 1];
      new Expansion(HELIUM + gas, 1, p).add(FastMath.log(PDM[gas][0] * p[0]));
    }
  }

  public SolarActivity activity() {
    return activity;
  }

  private static int[] powersOf(int wave) {
    return POWERS[(wave + 1) / 2];
  }

  private void addTemperature(int quantity, double scale, double[] p) {
    new Expansion(quantity, scale * p[0], p).add(1);
  }

  /** Adds a multiple of G to one quantity. The numbers in it are places in the table {@code p}. */
  private final class Expansion {
    private final int quantity;
    private final double scale;
    private final double[] p;

    /** The phase of the seasons, which are opposite in the two hemispheres. */
    private final double season;

    /** The day's flux less its 81-day mean. */
    private final double excess = activity.fluxYesterday() - activity.meanFlux();

    Expansion(int quantity, double scale, double[] p) {
      this.quantity = quantity;
      this.scale = scale;
      this.p = p;
      season = yearly(1, 13);
    }

    void add(double constant) {
      double daily = (p[19] + p[20] * excess) * excess;
      double solar = daily + (p[19] * p[59] * excess + p[21] + p[29] * meanExcess) * meanExcess;
      coefficients[quantity] += scale * (constant + p[30] + solar + p[18] * yearly(1, 31));
      addZonal(1 + p[47] * meanExcess + daily);
      addTides(1 + p[49] * meanExcess + daily);
      addLongitudeAndUniversalTime();
      addMagnetic();
    }

    private void addZonal(double solarGain) {
      put(STEADY, 1, order(0).with(1, 26).with(2, 1).with(4, 2).with(6, 22));
      put(STEADY, meanExcess, order(0).with(2, 14));
      put(STEADY, yearly(2, 17), order(0).with(0, 15).with(2, 16));
      put(STEADY, solarGain * season, order(0).with(1, 9).with(3, 10));
      put(STEADY, yearly(2, 38), order(0).with(1, 37));
    }

    private void addTides(double solarGain) {
      double seasonal = solarGain * season;
      put(DIURNAL, solarGain, order(1).with(1, 3).with(3, 4).with(5, 27));
      put(DIURNAL + 1, solarGain, order(1).with(1, 6).with(3, 7).with(5, 28));
      put(DIURNAL, seasonal, order(1).with(2, 11));
      put(DIURNAL + 1, seasonal, order(1).with(2, 12));
      put(SEMIDIURNAL, solarGain, order(2).with(2, 5).with(4, 41));
      put(SEMIDIURNAL + 1, solarGain, order(2).with(2, 8).with(4, 42));
      put(SEMIDIURNAL, seasonal, order(2).with(3, 23).with(5, 35));
      put(SEMIDIURNAL + 1, seasonal, order(2).with(3, 33).with(5, 36));
      put(TERDIURNAL, solarGain, order(3).with(3, 40));
      put(TERDIURNAL + 1, solarGain, order(3).with(3, 39));
      put(TERDIURNAL, seasonal, order(3).with(4, 94).with(6, 48));
      put(TERDIURNAL + 1, seasonal, order(3).with(4, 93).with(6, 46));
    }

    private void addLongitudeAndUniversalTime() {
      double gain = 1 + p[80] * meanExcess;
      put(LONGITUDE, gain, order(1).withThree(2, 64).withThree(1, 103));
      put(LONGITUDE + 1, gain, order(1).withThree(2, 90).withThree(1, 106));
      put(LONGITUDE, gain * season, order(1).withThree(1, 109));
      put(LONGITUDE + 1, gain * season, order(1).withThree(1, 112));
      Harmonics skewed = order(0).withThree(1, 68).skewed(p[95]).skewed(p[119] * season);
      putLagged(UNIVERSAL_TIME, PER_SECOND * p[71], 1 + p[81] * meanExcess, skewed);
      putLagged(MIXED, PER_SECOND * p[79], 1 + p[137] * meanExcess, order(2).withThree(3, 76));
    }

    private void addMagnetic() {
      // The response to Ap saturates in a storm.
      double over = activity.ap() - 4;
      double rate = p[43] < 0 ? 1e-5 : p[43];
      double storm = over + (p[44] - 1) * (over + FastMath.expm1(-rate * over) / rate);
      put(STEADY, storm, order(0).with(0, 32).with(2, 45).with(4, 34));
      put(STEADY, storm * season, order(0).withThree(1, 100));
      putLagged(DIURNAL, PER_HOUR * p[124], storm, order(1).withThree(1, 121));
      putLagged(LONGITUDE, PER_DEGREE * p[63], storm, order(1).withThree(2, 60).skewed(p[120]));
      putLagged(LONGITUDE, PER_DEGREE * p[118], storm * season, order(1).withThree(1, 115));
      putLagged(UNIVERSAL_TIME, PER_SECOND * p[75], storm, order(0).withThree(1, 83));
    }

    /** A wave of so many cycles a year, which peaks on the day at a place in the table. */
    private double yearly(int cycles, int place) {
      return FastMath.cos(cycles * PER_DAY * (activity.dayOfYear() - p[place]));
    }

    private Harmonics order(int order) {
      return new Harmonics(LEGENDRE[order], p, new double[MOST_POWERS]);
    }

    /** Adds a multiple of cos(a wave's angle − lag). */
    private void putLagged(int wave, double lag, double factor, Harmonics harmonics) {
      SinCos turn = FastMath.sinCos(lag);
      put(wave, factor * turn.cos(), harmonics);
      put(wave + 1, factor * turn.sin(), harmonics);
    }

    private void put(int wave, double factor, Harmonics harmonics) {
      int term = FIRST_TERM[wave];
      for (int power : powersOf(wave)) {
        coefficients[term++ * QUANTITIES + quantity] += scale * factor * harmonics.terms[power];
      }
    }
  }

  /** A sum of Legendre's functions of one order, as the terms of a polynomial in the sine. */
  private record Harmonics(double[][] byDegree, double[] p, double[] terms) {
    /** Adds the function of a degree, times the coefficient at a place in the table. */
    Harmonics with(int degree, int place) {
      for (int power = 0; power < MOST_POWERS; power++) {
        terms[power] += p[place] * byDegree[degree][power];
      }
      return this;
    }

    /** Adds every other degree from the first on, with consecutive coefficients. */
    Harmonics withThree(int degree, int place) {
      return with(degree, place).with(degree + 2, place + 1).with(degree + 4, place + 2);
    }

    /** Multiplies the sum by 1 + slope × sine. */
    Harmonics skewed(double slope) {
      for (int power = MOST_POWERS - 1; power > 0; power--) {
        terms[power] += slope * terms[power - 1];
      }
      return this;
    }
  }

  private static double[][][] legendreDerivatives() {
    double[][][] table = new double[4][MOST_POWERS][MOST_POWERS];
    double[][] plain = table[0];
    plain[0][0] = 1;
    plain[1][1] = 1;
    for (int n = 2; n < MOST_POWERS; n++) {
      for (int power = 0; power <= n; power++) {
        double raised = power == 0 ? 0 : plain[n - 1][power - 1];
        plain[n][power] = ((2 * n - 1) * raised - (n - 1) * plain[n - 2][power]) / n;
      }
    }
    for (int order = 1; order < table.length; order++) {
      for (int n = 0; n < MOST_POWERS; n++) {
        for (int power = 1; power < MOST_POWERS; power++) {
          table[order][n][power - 1] = power * table[order - 1][n][power];
        }
      }
    }
    return table;
  }
}
