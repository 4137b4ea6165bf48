package org.orbitsweep.engine.link.atmosphere;

import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/** The atmosphere above one station, at one frequency and under one sky, against elevation. */
public final class SlantPath {
  /** The models start at this elevation. Below it the loss is taken as that here. */
  public static final double LOWEST_ELEVATION_DEG = 5;

  public static final double LOWEST_SINE = FastMath.sin(Math.toRadians(LOWEST_ELEVATION_DEG));

  /** The sine of the one elevation at which the loss may have a step. */
  public static final double STEP_SINE =
      FastMath.sin(Math.toRadians(RainAttenuation.STEP_ELEVATION_DEG));

  private final double exceededPercent;
  private final double gasZenithDb;
  private final double cloudZenithDb;
  private final @Nullable RainAttenuation rain;
  private final @Nullable Scintillation scintillation;

  /**
   * Takes a climate with statistics of rain, if the sky has weather.
   *
   * @param antennaDiameterM NaN leaves scintillation out
   */
  public SlantPath(
      double frequencyGhz,
      Polarization polarization,
      Climate climate,
      double antennaDiameterM,
      Sky sky) {
    exceededPercent = sky.exceededPercent();
    boolean hasAir = sky.attenuates(frequencyGhz);
    boolean hasWeather = hasAir && sky.hasWeather();
    gasZenithDb = hasAir ? gasZenithDb(frequencyGhz, climate) : 0;
    cloudZenithDb =
        hasWeather && climate.cloudLiquidKgM2() > 0
            ? CloudAttenuation.zenithDb(frequencyGhz, climate.cloudLiquidKgM2())
            : 0;
    rain =
        hasWeather
            ? new RainAttenuation(
                frequencyGhz,
                RainCoefficients.at(frequencyGhz),
                polarization,
                climate.latitudeDeg(),
                climate.rainRateMmH(),
                climate.rainHeightKm() - climate.heightKm())
            : null;
    scintillation =
        hasWeather && !Double.isNaN(climate.wetRefractivity()) && !Double.isNaN(antennaDiameterM)
            ? new Scintillation(
                frequencyGhz, climate.wetRefractivity(), antennaDiameterM, exceededPercent)
            : null;
  }

  private static double gasZenithDb(double frequencyGhz, Climate climate) {
    double column =
        Double.isNaN(climate.waterVapourKgM2())
            ? Climate.USUAL_VAPOUR_KG_M2
            : climate.waterVapourKgM2();
    return GasAttenuation.zenithDb(
        frequencyGhz,
        GasAttenuation.Air.standard(climate.heightKm(), column),
        column,
        climate.heightKm());
  }

  public Attenuation at(double sinElevation) {
    double sine = Math.max(LOWEST_SINE, sinElevation);
    return new Attenuation(
        gasZenithDb / sine,
        cloudZenithDb / sine,
        rain == null ? 0 : rain.db(sine, exceededPercent),
        scintillation == null ? 0 : scintillation.db(sine));
  }
}
