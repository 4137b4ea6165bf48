package org.orbitsweep.engine.analysis.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.FigureValues;
import org.orbitsweep.engine.table.Unit;

/** The figures of an ensemble, and of each of its bands of latitude. */
public final class EnsembleFigures {
  public static final Figure PASS_COUNT =
      Figure.of("pass_count", "Abstract passes", Unit.LONG_COUNT, "the abstract passes");
  public static final Figure PASSES_PER_DAY =
      Figure.of(
              "passes_per_day",
              "Passes a day",
              Unit.NUMBER,
              "the passes a day of one satellite over one station")
          .higherIsBetter();
  public static final Figure PASSES_PER_DAY_ERROR =
      Figure.of(
          "passes_per_day_error",
          "Error of passes a day",
          Unit.NUMBER,
          "the standard error of `passes_per_day`");
  public static final Figure MINUTES_PER_DAY =
      Figure.of(
              "minutes_per_day",
              "Time in view a day",
              Unit.MINUTES,
              "the time a day for which one satellite is in view of one station")
          .higherIsBetter();
  public static final Figure MEAN_DURATION =
      Figure.of("mean_duration_s", "Mean pass", Unit.SECONDS, "the mean duration of a pass")
          .higherIsBetter();
  public static final Figure MEAN_DURATION_ERROR =
      Figure.of(
          "mean_duration_error_s",
          "Error of the mean pass",
          Unit.SECONDS,
          "the standard error of `mean_duration_s`");
  public static final Figure P95_AZIMUTH_RATE = azimuthRate(95);
  public static final Figure P95_ELEVATION_RATE = elevationRate(95);

  // The figures of one pass, whose percentiles the summary has.
  static final Figure DURATION =
      Figure.of("duration_s", "Duration", Unit.SECONDS, "as in `passes`");
  static final Figure PEAK_ELEVATION =
      Figure.of("peak_elevation_deg", "Peak elevation", Unit.DEGREES, "as in `passes`");
  static final Figure AZIMUTH_RATE =
      Figure.of(
          "max_azimuth_rate_deg_s",
          "Greatest azimuth rate",
          Unit.DEGREES_PER_SECOND,
          "the greatest magnitude in the pass");
  static final Figure ELEVATION_RATE =
      Figure.of(
          "max_elevation_rate_deg_s",
          "Greatest elevation rate",
          Unit.DEGREES_PER_SECOND,
          "the greatest magnitude in the pass");
  public static final Figure FOLLOWABLE_SHARE =
      Figure.of(
              "followable_share",
              "Passes followed",
              Unit.SHARE,
              "the share of passes that the antenna follows throughout")
          .higherIsBetter();
  public static final Figure KEYHOLE_MINUTES =
      Figure.of(
              "keyhole_minutes_per_day",
              "Time lost a day",
              Unit.MINUTES,
              "the time a day for which the antenna is off the satellite")
          .lowerIsBetter();

  /**
   * How a figure follows from some statistics.
   *
   * @param isDaily whether it is a count a day, which the weights give for the whole territory
   */
  private record Source(Figure figure, boolean isDaily, ToDoubleFunction<PassStatistics> value) {}

  private static final List<Source> SOURCES = sources();
  public static final List<Figure> ALL = SOURCES.stream().map(Source::figure).toList();

  private EnsembleFigures() {}

  private static List<Source> sources() {
    List<Source> sources = new ArrayList<>();
    sources.add(new Source(PASS_COUNT, false, PassStatistics::count));
    sources.add(new Source(PASSES_PER_DAY, true, PassStatistics::passesPerDay));
    sources.add(new Source(PASSES_PER_DAY_ERROR, true, PassStatistics::passesPerDayError));
    sources.add(new Source(MINUTES_PER_DAY, true, passes -> passes.secondsPerDay() / 60));
    sources.add(new Source(MEAN_DURATION, false, PassStatistics::meanDuration));
    sources.add(new Source(MEAN_DURATION_ERROR, false, PassStatistics::meanDurationError));
    for (int percent : List.of(5, 50, 95)) {
      sources.add(
          new Source(duration(percent), false, passes -> passes.duration.percentile(percent)));
    }
    for (int percent : List.of(5, 50, 95)) {
      sources.add(
          new Source(
              peakElevation(percent),
              false,
              passes -> 90 - passes.zenithAngle.percentile(100 - percent)));
    }
    for (int percent : List.of(50, 95, 99)) {
      sources.add(
          new Source(
              azimuthRate(percent), false, passes -> passes.azimuthRate.percentile(percent)));
    }
    for (int percent : List.of(50, 95, 99)) {
      sources.add(
          new Source(
              elevationRate(percent), false, passes -> passes.elevationRate.percentile(percent)));
    }
    sources.add(new Source(FOLLOWABLE_SHARE, false, PassStatistics::followableShare));
    sources.add(new Source(KEYHOLE_MINUTES, true, passes -> passes.keyholeSecondsPerDay() / 60));
    return List.copyOf(sources);
  }

  /** The summary's figure for a percentile of a figure of single passes, if there is one. */
  static Optional<Figure> percentileOf(Figure ofPass, int percent) {
    Map<Figure, Figure> percentiles =
        Map.of(
            DURATION,
            duration(percent),
            PEAK_ELEVATION,
            peakElevation(percent),
            AZIMUTH_RATE,
            azimuthRate(percent),
            ELEVATION_RATE,
            elevationRate(percent));
    return Optional.ofNullable(percentiles.get(ofPass)).filter(ALL::contains);
  }

  private static Figure duration(int percent) {
    return percentile(percent, "duration_s", "duration", Unit.SECONDS).higherIsBetter();
  }

  private static Figure peakElevation(int percent) {
    return percentile(percent, "peak_elevation_deg", "peak elevation", Unit.DEGREES)
        .higherIsBetter();
  }

  private static Figure elevationRate(int percent) {
    return percentile(
            percent, "elevation_rate_deg_s", "greatest elevation rate", Unit.DEGREES_PER_SECOND)
        .lowerIsBetter();
  }

  private static Figure azimuthRate(int percent) {
    return percentile(
            percent, "azimuth_rate_deg_s", "greatest azimuth rate", Unit.DEGREES_PER_SECOND)
        .lowerIsBetter();
  }

  private static Figure percentile(int percent, String name, String quantity, Unit unit) {
    return Figure.of(
        String.format(Locale.ROOT, "p%02d_%s", percent, name),
        percent + "th percentile of " + quantity,
        unit,
        "the " + quantity + " that " + percent + "% of passes do not exceed");
  }

  /** {@code areaRatio} is the territory's area divided by the area that {@code passes} sampled. */
  static FigureValues of(PassStatistics passes, double areaRatio) {
    FigureValues values = new FigureValues();
    for (Source source : SOURCES) {
      values.put(
          source.figure(),
          (source.isDaily() ? areaRatio : 1) * source.value().applyAsDouble(passes));
    }
    return values;
  }
}
