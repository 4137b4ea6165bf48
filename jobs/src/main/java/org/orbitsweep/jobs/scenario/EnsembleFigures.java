package org.orbitsweep.jobs.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.orbitsweep.engine.ensemble.PassStatistics;

/** The figures of the summary of an ensemble, and of each of its bands of latitude. */
public final class EnsembleFigures {
  /** A figure's value, from some statistics and the territory's area over that of their band. */
  private record Source(Figure figure, ToDoubleBiFunction<PassStatistics, Double> value) {}

  private static final List<Source> SOURCES = sources();

  public static final List<Figure> ALL = SOURCES.stream().map(Source::figure).toList();

  private EnsembleFigures() {}

  private static List<Source> sources() {
    List<Source> sources = new ArrayList<>();
    sources.add(
        new Source(
            new Figure("pass_count", Figure.Type.LONG),
            (passes, scale) -> (double) passes.count()));
    sources.add(daily("passes_per_day", PassStatistics::passesPerDay));
    sources.add(daily("passes_per_day_error", PassStatistics::passesPerDayError));
    sources.add(daily("minutes_per_day", passes -> passes.secondsPerDay() / 60));
    sources.add(real("mean_duration_s", PassStatistics::meanDuration));
    sources.add(real("mean_duration_error_s", PassStatistics::meanDurationError));
    percentiles(
        sources, "duration_s", (passes, percent) -> passes.duration.percentile(percent), 5, 50, 95);
    percentiles(
        sources,
        "peak_elevation_deg",
        (passes, percent) -> 90 - passes.zenithAngle.percentile(100 - percent),
        5,
        50,
        95);
    percentiles(
        sources,
        "azimuth_rate_deg_s",
        (passes, percent) -> passes.azimuthRate.percentile(percent),
        50,
        95,
        99);
    percentiles(
        sources,
        "elevation_rate_deg_s",
        (passes, percent) -> passes.elevationRate.percentile(percent),
        50,
        95,
        99);
    sources.add(real("followable_share", PassStatistics::followableShare));
    sources.add(daily("keyhole_minutes_per_day", passes -> passes.keyholeSecondsPerDay() / 60));
    return List.copyOf(sources);
  }

  private static void percentiles(
      List<Source> sources,
      String name,
      ToDoubleBiFunction<PassStatistics, Integer> value,
      int... percents) {
    for (int percent : percents) {
      sources.add(
          real(
              String.format(Locale.ROOT, "p%02d_%s", percent, name),
              passes -> value.applyAsDouble(passes, percent)));
    }
  }

  private static Source real(String name, ToDoubleFunction<PassStatistics> value) {
    return new Source(
        new Figure(name, Figure.Type.DOUBLE), (passes, scale) -> value.applyAsDouble(passes));
  }

  private static Source daily(String name, ToDoubleFunction<PassStatistics> value) {
    return new Source(
        new Figure(name, Figure.Type.DOUBLE),
        (passes, scale) -> scale * value.applyAsDouble(passes));
  }

  /**
   * The value of each figure, or NaN where it does not exist.
   *
   * @param scale the territory's area over that of the part that the statistics are of
   */
  public static double[] of(PassStatistics passes, double scale) {
    return SOURCES.stream()
        .mapToDouble(source -> source.value().applyAsDouble(passes, scale))
        .toArray();
  }
}
