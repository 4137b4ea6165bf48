package org.orbitsweep.engine.link;

import java.util.Arrays;
import org.orbitsweep.engine.link.atmosphere.Attenuation;
import org.orbitsweep.engine.link.atmosphere.Climate;
import org.orbitsweep.engine.link.atmosphere.Polarization;
import org.orbitsweep.engine.link.atmosphere.Sky;
import org.orbitsweep.engine.link.atmosphere.SlantPath;

/**
 * What the atmosphere takes from C/N0 at one station, by attenuation and by added noise. The ITU's
 * models cost some twenty times as much as the rest of a link budget, so they are tabulated.
 */
public final class Fade {
  /** Parabolas through these are good to about 10⁻⁴ dB. */
  private static final int INTERVALS = 512;

  /** The sine of 80°. Higher up, the rain's fade bends too sharply for the table. */
  private static final double HIGHEST_SINE = 0.985;

  private static final double INTERVALS_PER_SINE =
      INTERVALS / (HIGHEST_SINE - SlantPath.LOWEST_SINE);

  /**
   * All that decides a fade. Links that differ only in power, G/T or modes share it.
   *
   * @param noiseTemperatureK NaN if the noise does not grow
   */
  public record Spec(
      double frequencyGhz,
      Polarization polarization,
      Climate climate,
      double antennaDiameterM,
      double noiseTemperatureK,
      Sky sky) {
    static Spec of(Radio radio, Receiver receiver, Sky sky) {
      return new Spec(
          radio.frequencyGhz(),
          radio.polarization(),
          receiver.climate(),
          receiver.antennaDiameterM(),
          receiver.noiseTemperatureK(),
          sky);
    }
  }

  private final SlantPath path;
  private final double noiseTemperatureK;

  /** At equal steps of the elevation's sine. */
  private final double[] tableDb = new double[INTERVALS + 3];

  public Fade(Spec spec) {
    path =
        new SlantPath(
            spec.frequencyGhz(),
            spec.polarization(),
            spec.climate(),
            spec.antennaDiameterM(),
            spec.sky());
    noiseTemperatureK = spec.noiseTemperatureK();
    Arrays.setAll(tableDb, k -> exactDb(SlantPath.LOWEST_SINE + k / INTERVALS_PER_SINE));
  }

  Attenuation attenuation(double sinElevation) {
    return path.at(sinElevation);
  }

  double noiseRiseDb(Attenuation attenuation) {
    return Double.isNaN(noiseTemperatureK)
        ? 0
        : 10 * Math.log10(1 + attenuation.skyNoiseK() / noiseTemperatureK);
  }

  private double exactDb(double sinElevation) {
    Attenuation attenuation = path.at(sinElevation);
    return attenuation.totalDb() + noiseRiseDb(attenuation);
  }

  double interpolatedDb(double sinElevation) {
    boolean isAtStep = Math.abs(sinElevation - SlantPath.STEP_SINE) < 2 / INTERVALS_PER_SINE;
    if (sinElevation > HIGHEST_SINE || isAtStep) {
      return exactDb(sinElevation);
    }
    double position =
        sinElevation > SlantPath.LOWEST_SINE
            ? (sinElevation - SlantPath.LOWEST_SINE) * INTERVALS_PER_SINE
            : 0;
    int node = (int) position;
    double share = position - node;
    double step = tableDb[node + 1] - tableDb[node];
    double bend = tableDb[node + 2] - tableDb[node + 1] - step;
    return tableDb[node] + share * (step + (share - 1) / 2 * bend);
  }
}
