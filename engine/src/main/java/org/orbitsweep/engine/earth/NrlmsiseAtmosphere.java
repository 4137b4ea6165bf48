package org.orbitsweep.engine.earth;

import java.time.LocalDate;
import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;

/**
 * The NRLMSISE-00 atmosphere (Picone et al. 2002) through Orekit, with the daily Ap and mean solar
 * time. One instance serves one thread.
 */
public final class NrlmsiseAtmosphere {
  /** Only a label: positions are Earth-fixed already. */
  private static final Frame EARTH_FIXED = Frame.getRoot();

  private static final long DAY_MICROS = 86_400_000_000L;

  private final Window window;
  private final AbsoluteDate start;
  private final Indices indices;
  private final NRLMSISE00 model;

  public NrlmsiseAtmosphere(SpaceWeather weather, Window window) {
    this.window = window;
    TimeScale utc = window.leapSeconds().timeScales().getUTC();
    start = new AbsoluteDate(window.start(), utc);
    indices = new Indices(weather);
    OneAxisEllipsoid earth =
        new OneAxisEllipsoid(
            Ellipsoid.WGS84.equatorialRadius(), Ellipsoid.WGS84.flattening(), EARTH_FIXED);
    // Mean solar time needs no Sun.
    model =
        new NRLMSISE00(indices, null, earth, utc)
            .withLocalSolarTimeMode(NRLMSISE00.LocalSolarTimeMode.MEAN);
  }

  /**
   * The density in kg/m³ at an ITRF position above the ground, t seconds after the window's start.
   * NaN where the model fails, as it does for a solar flux far outside its range.
   */
  public double density(Vector3D earthFixed, double t) {
    indices.turnTo(unixDays(t));
    try {
      return model.getDensity(start.shiftedBy(t), earthFixed, EARTH_FIXED);
    } catch (OrekitException infinite) {
      return Double.NaN;
    }
  }

  /** The activity t seconds after the window's start. */
  public SolarActivity activityAt(double t) {
    indices.turnTo(unixDays(t));
    LocalDate day = LocalDate.ofEpochDay(Math.floorDiv(utcMicros(t), DAY_MICROS));
    return new SolarActivity(
        day.getDayOfYear(), indices.fluxYesterday, indices.meanFlux, indices.ap[0]);
  }

  /** The share of the UTC day that has passed, t seconds after the window's start. */
  public double shareOfDayAt(double t) {
    return (double) Math.floorMod(utcMicros(t), DAY_MICROS) / DAY_MICROS;
  }

  private double unixDays(double t) {
    return (double) utcMicros(t) / DAY_MICROS;
  }

  private long utcMicros(double t) {
    return window.utcMicros(Math.round(t * 1e6));
  }

  /**
   * The indices at the time that was last set, which spares a call to Orekit's calendar for each
   * index.
   */
  private static final class Indices implements NRLMSISE00InputParameters {
    /**
     * The span, in days, over which one day's indices blend into the next day's: ten minutes. RK4
     * cannot integrate across a jump.
     */
    private static final double BLEND = 600 / 86_400.0;

    private final SpaceWeather weather;
    private final SpaceWeather.DailyIndices[] days = new SpaceWeather.DailyIndices[3];
    private final double[] ap = new double[7];
    private long midnight = Long.MIN_VALUE;
    private double fluxYesterday;
    private double meanFlux;

    Indices(SpaceWeather weather) {
      this.weather = weather;
    }

    void turnTo(double unixDays) {
      if (Math.round(unixDays) != midnight) {
        midnight = Math.round(unixDays);
        Arrays.setAll(days, k -> weather.on(LocalDate.ofEpochDay(midnight + k - 2)));
      }
      double share = Math.max(0, Math.min(1, 0.5 + (unixDays - midnight) / BLEND));
      fluxYesterday = days[0].flux() + share * (days[1].flux() - days[0].flux());
      meanFlux = days[1].meanFlux() + share * (days[2].meanFlux() - days[1].meanFlux());
      Arrays.fill(ap, days[1].ap() + share * (days[2].ap() - days[1].ap()));
    }

    @Override
    public AbsoluteDate getMinDate() {
      return AbsoluteDate.PAST_INFINITY;
    }

    @Override
    public AbsoluteDate getMaxDate() {
      return AbsoluteDate.FUTURE_INFINITY;
    }

    @Override
    public double getDailyFlux(AbsoluteDate date) {
      return fluxYesterday;
    }

    @Override
    public double getAverageFlux(AbsoluteDate date) {
      return meanFlux;
    }

    @Override
    public double[] getAp(AbsoluteDate date) {
      return ap;
    }
  }
}
