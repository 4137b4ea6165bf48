package org.orbitsweep.engine.simd.propagation;

import static java.lang.Math.sqrt;
import static org.orbitsweep.engine.simd.formula.Loops.lanes;
import static org.orbitsweep.engine.simd.formula.Loops.rolled;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;
import static org.orbitsweep.engine.simd.propagation.NrlmsiseTables.PDL;
import static org.orbitsweep.engine.simd.propagation.NrlmsiseTables.PDM;
import static org.orbitsweep.engine.simd.propagation.NrlmsiseTables.PTM;
import static org.orbitsweep.engine.simd.propagation.StateBatch.ROW;
import static org.orbitsweep.engine.simd.propagation.StateBatch.X;
import static org.orbitsweep.engine.simd.propagation.ThermosphereBase.ANOMALOUS_OXYGEN;
import static org.orbitsweep.engine.simd.propagation.ThermosphereBase.DINITROGEN;
import static org.orbitsweep.engine.simd.propagation.ThermosphereBase.DIOXYGEN;
import static org.orbitsweep.engine.simd.propagation.ThermosphereBase.DIURNAL;
import static org.orbitsweep.engine.simd.propagation.ThermosphereBase.EXOSPHERIC_TEMPERATURE;
import static org.orbitsweep.engine.simd.propagation.ThermosphereBase.GRADIENT;
import static org.orbitsweep.engine.simd.propagation.ThermosphereBase.HELIUM;
import static org.orbitsweep.engine.simd.propagation.ThermosphereBase.LONGITUDE;
import static org.orbitsweep.engine.simd.propagation.ThermosphereBase.MIXED;
import static org.orbitsweep.engine.simd.propagation.ThermosphereBase.MOST_POWERS;
import static org.orbitsweep.engine.simd.propagation.ThermosphereBase.NITROGEN;
import static org.orbitsweep.engine.simd.propagation.ThermosphereBase.OXYGEN;
import static org.orbitsweep.engine.simd.propagation.ThermosphereBase.POWER_OF_TERM;
import static org.orbitsweep.engine.simd.propagation.ThermosphereBase.QUANTITIES;
import static org.orbitsweep.engine.simd.propagation.ThermosphereBase.SEMIDIURNAL;
import static org.orbitsweep.engine.simd.propagation.ThermosphereBase.STEADY;
import static org.orbitsweep.engine.simd.propagation.ThermosphereBase.TEMPERATURE;
import static org.orbitsweep.engine.simd.propagation.ThermosphereBase.TERDIURNAL;
import static org.orbitsweep.engine.simd.propagation.ThermosphereBase.UNIVERSAL_TIME;
import static org.orbitsweep.engine.simd.propagation.ThermosphereBase.WAVES;
import static org.orbitsweep.engine.simd.propagation.ThermosphereBase.WAVE_OF_TERM;

import java.util.Arrays;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.simd.formula.Formula;
import org.orbitsweep.engine.simd.formula.Polynomial;
import org.orbitsweep.engine.simd.formula.Twins;
import org.orbitsweep.engine.simd.formula.Xyz;
import org.orbitsweep.engine.simd.platform.Form;

/**
 * NRLMSISE-00's density for drag (Picone et al. 2002) above {@link #LOWEST_KM}, at the trial states
 * of a {@link Rk4Stage}. The units are the model's own: km, K, cm/s² and atomic masses.
 *
 * <p>Above the {@link ThermosphereBase} the temperature has Bates's exponential profile, in which
 * each gas settles by its own weight. Mixing and chemistry then correct O, O₂ and N. Those
 * corrections fade with height, so the air under the base, on which they depend, is given its mean
 * temperature.
 */
@Twins("Thermosphere")
public sealed class ThermosphereKernel permits ScalarThermosphere, VectorThermosphere {
  /** The least height at which the density holds. */
  public static final double LOWEST_KM = 180;

  /** The row of the height above WGS 84, in km. */
  public static final int HEIGHT = 0;

  /** The row of the density, in kg/m³. */
  public static final int DENSITY = ROW;

  /** The row of the sine of the geodetic latitude. */
  static final int SINE = 2 * ROW;

  /** The rows of the powers of that sine, from the zeroth on. */
  static final int POWER = 3 * ROW;

  static final int WAVE = POWER + MOST_POWERS * ROW;

  /** The rows of the quantities at the base. */
  static final int QUANTITY = WAVE + WAVES * ROW;

  /**
   * With a gas's number, the row of its logarithm at the satellite. These reuse those of the
   * powers.
   */
  static final int ALOFT = POWER - HELIUM * ROW;

  // Factors that fall exponentially with height. They reuse the rows of the waves.
  static final int FADES = WAVE;
  static final int FADE_COUNT = 7;

  /** The length of the array that the kernel works in. */
  public static final int SCRATCH = QUANTITY + QUANTITIES * ROW;

  static final double RADIUS = Ellipsoid.WGS84.equatorialRadius();
  static final double AXIS_RATIO = 1 - Ellipsoid.WGS84.flattening();
  static final double ECCENTRICITY2 = 1 - AXIS_RATIO * AXIS_RATIO;

  static final double BASE_KM = PTM[5];
  static final double GAS_CONSTANT = 831.4;

  /** The density in kg/m³ of one atomic mass in a cm³. */
  static final double UNIT_DENSITY = 1.66e-21;

  /** The mass of each gas, from helium to anomalous oxygen. */
  static final double[] MASSES = {4, 16, 28, 32, 40, 1, 14, 16};

  /** One plus each gas's coefficient of thermal diffusion. */
  static final double[] THERMAL = {0.62, 1, 1, 1, 1.17, 0.62, 1};

  static final double MIXED_MASS = PDM[2][4];
  static final double HOT_OXYGEN_KELVIN = PDM[7][9] * PDL[0][6];

  // The scale heights, for each atomic mass, from the base down to the turbopause of N₂ at about
  // 100 km, and to that of the other gases at 105 km. The mean temperatures are 247 K and 284 K.
  static final double DOWN_TO_DINITROGEN = 0.0934;
  static final double DOWN_TO_OTHERS = 0.06;

  // Each fade is exp((middle − height) / width). They serve, in turn: the two sides of the
  // correction of O and O₂, O's chemistry, O₂'s mixing, N's mixing and chemistry, and hot O.
  static final double[] FADE_MIDDLES = {
    PDM[1][4] * PDL[1][2],
    PDM[1][4] * PDL[1][2],
    PDM[1][6] * PDL[1][12],
    PDM[3][4] * PDL[1][6],
    PDM[6][4] * PDL[0][0],
    PDM[6][6] * PDL[0][3],
    PDM[7][4]
  };
  static final double[] FADE_WIDTHS = {
    PDM[1][5] * PDL[1][3],
    PDM[1][5] * PDL[1][4],
    PDM[1][7] * PDL[1][13],
    PDM[3][5] * PDL[1][7],
    PDM[6][5] * PDL[0][1],
    PDM[6][7] * PDL[0][4],
    PDM[7][5]
  };

  // The logarithm of each correction where it is complete.
  static final double OXYGEN_MIXING = PDM[1][1] * PDL[1][16];
  static final double OXYGEN_CHEMISTRY = PDM[1][3] * PDL[1][14];
  static final double DIOXYGEN_CHEMISTRY = PDM[3][3] * PDL[1][23];
  static final double NITROGEN_CHEMISTRY = PDM[6][3] * PDL[0][5];

  /** How two of those grow with the mean solar flux. */
  static final double PER_FLUX = PDL[0][23];

  // The logarithm of O₂ and of N over N₂ in mixed air, as it would be if carried up to the base.
  static final double MIXED_DIOXYGEN = mixedRatio(PDM[3][1], 32);
  static final double MIXED_NITROGEN = mixedRatio(PDM[6][1] * PDL[0][2], 14);

  /** exp(x) is taken as exp(x/256)²⁵⁶, by these terms: good to 10⁻⁸ for |x| under 25. */
  static final double[] EXP = {1, 1, 1 / 2.0, 1 / 6.0, 1 / 24.0, 1 / 120.0, 1 / 720.0};

  static final int SQUARINGS = 8;
  static final double SHRINK = 1.0 / (1 << SQUARINGS);

  /** The terms of atanh(z)/z, in z². */
  static final double[] ATANH = {1, 1 / 3.0, 1 / 5.0, 1 / 7.0, 1 / 9.0, 1 / 11.0, 1 / 13.0};

  /** The temperature is about this many times that at the base. */
  static final double USUAL_WARMING = 2.5;

  static final double LOG_USUAL_WARMING = FastMath.log(USUAL_WARMING);

  /** The cosine and the sine of an angle, both times one amplitude. */
  @Formula
  private record Wave(double cos, double sin) {
    /** The wave of the sum of the angles, with the product of the amplitudes. */
    Wave plus(Wave other) {
      return new Wave(cos * other.cos - sin * other.sin, fma(sin, other.cos, cos * other.sin));
    }

    void write(double[] rows, int at) {
      rows[at] = cos;
      rows[at + ROW] = sin;
    }
  }

  ThermosphereKernel() {}

  public static ThermosphereKernel of(Form form) {
    return form == Form.VECTOR ? new VectorThermosphere() : new ScalarThermosphere();
  }

  private static double mixedRatio(double ratio, double mass) {
    return FastMath.log(ratio)
        + (28 - MIXED_MASS) * DOWN_TO_DINITROGEN
        - (mass - MIXED_MASS) * DOWN_TO_OTHERS;
  }

  /**
   * Writes the rows {@link #HEIGHT} and {@link #DENSITY}.
   *
   * @param rows as the call for the stage before has left them
   * @param toEarthFixed the rotation from the frame of the states to the Earth-fixed frame
   * @param universalTime the time of day in UTC, as an angle
   */
  public final void findDensity(
      Rk4Stage stage,
      double[][] toEarthFixed,
      SinCos universalTime,
      ThermosphereBase base,
      double[] rows) {
    locate(stage, toEarthFixed, universalTime.cos(), universalTime.sin(), rows);
    if (!stage.isOverSameGround()) {
      sumWaves(rows, stage.size, base.coefficients);
    }
    fade(rows, stage.size);
    settle(rows, stage.size);
    correct(rows, stage.size, 1 + PER_FLUX * base.meanExcess);
    Arrays.fill(rows, DENSITY, DENSITY + stage.size, 0);
    weigh(rows, stage.size);
  }

  /**
   * Writes the height, the powers of the sine, and the waves. The normal is one round of Bowring's
   * (1976).
   */
  void locate(Rk4Stage stage, double[][] matrix, double cosTime, double sinTime, double[] rows) {
    double[] states = stage.rows;
    Wave time = new Wave(cosTime, sinTime);
    for (int i : lanes(stage.size)) {
      Xyz r = Xyz.read(states, X + i);
      double x = r.dot(Xyz.of(matrix[0], 0));
      double y = r.dot(Xyz.of(matrix[1], 0));
      double z = r.dot(Xyz.of(matrix[2], 0));
      double axial2 = fma(x, x, y * y);
      double reduced2 = fma(z * z, 1 / (AXIS_RATIO * AXIS_RATIO), axial2);
      double bulge = RADIUS * ECCENTRICITY2 / (reduced2 * sqrt(reduced2));
      double across = 1 - bulge * axial2;
      double north =
          z * fma(bulge * z * z, 1 / (AXIS_RATIO * AXIS_RATIO * AXIS_RATIO * AXIS_RATIO), 1);
      double perNorm = 1 / sqrt(fma(across * across, axial2, north * north));
      double sine = north * perNorm;
      double outward = across * perNorm;
      double ground = sqrt(fma(sine * sine, -ECCENTRICITY2, 1)) * RADIUS;
      rows[HEIGHT + i] = (fma(outward, axial2, z * sine) - ground) * 1e-3;
      rows[SINE + i] = sine;
      double power = 1;
      for (int k = 0; k < MOST_POWERS; k++) {
        rows[POWER + k * ROW + i] = power;
        power *= sine;
      }

      // Its cosine and sine both have the factor cos(latitude).
      Wave longitude = new Wave(x * outward, y * outward);
      Wave localTime = longitude.plus(time);
      Wave twice = localTime.plus(localTime);
      rows[WAVE + STEADY * ROW + i] = 1;
      localTime.write(rows, WAVE + DIURNAL * ROW + i);
      twice.write(rows, WAVE + SEMIDIURNAL * ROW + i);
      twice.plus(localTime).write(rows, WAVE + TERDIURNAL * ROW + i);
      longitude.write(rows, WAVE + LONGITUDE * ROW + i);
      time.write(rows, WAVE + UNIVERSAL_TIME * ROW + i);
      localTime.plus(longitude).write(rows, WAVE + MIXED * ROW + i);
    }
  }

  /** Writes the quantities at the base. */
  void sumWaves(double[] rows, int size, double[] coefficients) {
    for (int i : lanes(size)) {
      double[] sums = new double[QUANTITIES];
      for (int quantity = 0; quantity < QUANTITIES; quantity++) {
        sums[quantity] = rows[WAVE + STEADY * ROW + i] * coefficients[quantity];
      }
      // One loop over all the terms, since the JIT boxes sums that pass through two.
      for (int term = 1; term < WAVE_OF_TERM.length; term++) {
        double value =
            rows[WAVE + WAVE_OF_TERM[term] * ROW + i] * rows[POWER + POWER_OF_TERM[term] * ROW + i];
        for (int quantity = 0; quantity < QUANTITIES; quantity++) {
          sums[quantity] = fma(value, coefficients[term * QUANTITIES + quantity], sums[quantity]);
        }
      }
      for (int quantity = 0; quantity < QUANTITIES; quantity++) {
        rows[QUANTITY + quantity * ROW + i] = sums[quantity];
      }
    }
  }

  void fade(double[] rows, int size) {
    for (int fade = 0; fade < rolled(FADE_COUNT); fade++) {
      double middle = FADE_MIDDLES[fade];
      double perWidth = 1 / FADE_WIDTHS[fade];
      for (int i : lanes(size)) {
        rows[FADES + fade * ROW + i] = exp((middle - rows[HEIGHT + i]) * perWidth);
      }
    }
  }

  /** Raises each gas from the base to the lane's height. */
  void settle(double[] rows, int size) {
    for (int i : lanes(size)) {
      double height = rows[HEIGHT + i];
      double sine = rows[SINE + i];
      double cosTwice = fma(sine * sine, -2, 1);
      double surfaceGravity = fma(cosTwice, -0.0026373 * 980.616, 980.616);
      double radius = surfaceGravity * 2e-5 / fma(cosTwice, 2.27e-9, 3.085462e-6);
      double weight = weightAt(BASE_KM, surfaceGravity, radius);
      double geopotential = (height - BASE_KM) * (radius + BASE_KM) / (radius + height);

      double exospheric = rows[QUANTITY + EXOSPHERIC_TEMPERATURE * ROW + i];
      double atBase = rows[QUANTITY + TEMPERATURE * ROW + i];
      double shapeHeight = (exospheric - atBase) / rows[QUANTITY + GRADIENT * ROW + i];
      double temperature = fma(atBase - exospheric, exp(-geopotential / shapeHeight), exospheric);
      double warming = logOfWarming(temperature / atBase);
      double scaleHeights = fma(warming, shapeHeight, geopotential) * weight / exospheric;
      for (int gas = 0; gas < ANOMALOUS_OXYGEN - HELIUM; gas++) {
        rows[ALOFT + (HELIUM + gas) * ROW + i] =
            rows[QUANTITY + (HELIUM + gas) * ROW + i]
                - fma(scaleHeights, MASSES[gas], warming * THERMAL[gas]);
      }

      // Turbulence carries some of the mixed air's O and O₂ up from the turbopause.
      double mixing = exp((scaleHeights + DOWN_TO_OTHERS) * -28) * (1 / 28.0);
      rows[ALOFT + OXYGEN * ROW + i] += height <= 300 ? mixing * (MIXED_MASS - 16) : 0;
      rows[ALOFT + DIOXYGEN * ROW + i] += height <= 250 ? mixing * (MIXED_MASS - 32) : 0;

      // Anomalous oxygen is at one temperature, and lies in a layer.
      double layer =
          (rows[FADES + 6 * ROW + i] - 1)
              * FADE_WIDTHS[6]
              * weightAt(FADE_MIDDLES[6], surfaceGravity, radius);
      rows[ALOFT + ANOMALOUS_OXYGEN * ROW + i] =
          rows[QUANTITY + ANOMALOUS_OXYGEN * ROW + i]
              - fma(weight, geopotential, layer) * (16 / HOT_OXYGEN_KELVIN);
    }
  }

  /**
   * Corrects O, O₂ and N. The model stops correcting each at a height of its own.
   *
   * @param solarGain the factor on the corrections that follow the mean solar flux
   */
  void correct(double[] rows, int size, double solarGain) {
    for (int i : lanes(size)) {
      double height = rows[HEIGHT + i];
      double wide = rows[FADES + i];
      double narrow = rows[FADES + ROW + i];
      double both = 2 * wide * narrow;
      double dinitrogen = rows[QUANTITY + DINITROGEN * ROW + i];

      double oxygen =
          fma(
              both / (both + wide + narrow),
              OXYGEN_MIXING * solarGain,
              rows[FADES + 2 * ROW + i] * OXYGEN_CHEMISTRY);
      rows[ALOFT + OXYGEN * ROW + i] += height <= 300 ? oxygen : 0;

      double dioxygen = rows[QUANTITY + DIOXYGEN * ROW + i];
      double mixed = (dinitrogen - dioxygen + MIXED_DIOXYGEN) * share(rows[FADES + 3 * ROW + i]);
      double lost = 2 * DIOXYGEN_CHEMISTRY * solarGain / (2 + wide + narrow);
      rows[ALOFT + DIOXYGEN * ROW + i] += lost + (height <= 250 ? mixed : 0);

      double nitrogen = rows[QUANTITY + NITROGEN * ROW + i];
      double change =
          fma(
              dinitrogen - nitrogen + MIXED_NITROGEN,
              share(rows[FADES + 4 * ROW + i]),
              share(rows[FADES + 5 * ROW + i]) * NITROGEN_CHEMISTRY);
      rows[ALOFT + NITROGEN * ROW + i] += height <= 450 ? change : 0;
    }
  }

  /** Adds the mass of each gas to the density. */
  void weigh(double[] rows, int size) {
    for (int gas = 0; gas < rolled(QUANTITIES - HELIUM); gas++) {
      double mass = MASSES[gas] * UNIT_DENSITY;
      for (int i : lanes(size)) {
        rows[DENSITY + i] =
            fma(exp(rows[ALOFT + (HELIUM + gas) * ROW + i]), mass, rows[DENSITY + i]);
      }
    }
  }

  /** Gravity over the gas constant: the scale heights in a km, for an atomic mass at 1 K. */
  private static double weightAt(double height, double surfaceGravity, double radius) {
    double ratio = radius / (radius + height);
    return surfaceGravity * ratio * ratio * (1 / GAS_CONSTANT);
  }

  /** The logistic function of a fade's logarithm. */
  private static double share(double fade) {
    return fade / (1 + fade);
  }

  /** Under −100 the result is that of −100, which is as good as nothing. */
  private static double exp(double x) {
    double power = Polynomial.of(EXP, 6).value((x < -100 ? -100 : x) * SHRINK);
    for (int k = 0; k < SQUARINGS; k++) {
      power *= power;
    }
    return power;
  }

  /** The logarithm of a ratio between 1 and 7, to 10⁻⁹. */
  private static double logOfWarming(double ratio) {
    double root = sqrt(ratio * (1 / USUAL_WARMING));
    double z = (root - 1) / (root + 1);
    return fma(Polynomial.of(ATANH, 6).value(z * z), 4 * z, LOG_USUAL_WARMING);
  }
}
