package org.orbitsweep.jobs.tracking;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.geodesy.tracking.BatchLeastSquares;
import org.orbitsweep.engine.geodesy.tracking.FitSettings;
import org.orbitsweep.engine.geodesy.tracking.Measurement;
import org.orbitsweep.engine.geodesy.tracking.NoConvergenceException;
import org.orbitsweep.engine.geodesy.tracking.Observation;
import org.orbitsweep.engine.geodesy.tracking.OrbitFit;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.orbits.CatalogueEntry;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.scenario.satellites.SatelliteFile;

/**
 * A least-squares orbit for each satellite of a file.
 *
 * @param epoch the epoch of every orbit. Without it, each orbit's epoch is the middle of its rows
 * @param settings gives the settings for a window, which files such as the space weather must span
 * @param initial a satellite file with the orbits to start from
 */
public record LeastSquaresFits(
    EnvironmentFactory environments,
    Optional<Instant> epoch,
    Function<Window, FitSettings> settings,
    Optional<InputFile> initial,
    Consumer<String> warnings) {

  private static final Duration LONGEST_ARC = Duration.ofDays(366);

  public FitTables of(List<ObservationRecord> rows) {
    FitTables sheets = FitTables.empty();
    List<ObservationSeries> all = ObservationSeries.of(rows);
    all.forEach(series -> series.checkSpan(series.epoch(epoch), LONGEST_ARC));
    for (ObservationSeries series : all) {
      try {
        fit(series, start(series, all.size() == 1), sheets);
      } catch (NoConvergenceException failure) {
        sheets
            .failures()
            .add(
                series.place()
                    + ": "
                    + series.subject()
                    + "the fit did not converge: "
                    + failure.getMessage()
                    + ". Check the rows, the sites and the sigmas, or give a better --initial or --dynamics.");
      }
    }
    return sheets;
  }

  private void fit(ObservationSeries series, Optional<OrbitDefinition> start, FitTables sheets) {
    Instant time = series.epoch(epoch);
    List<Instant> ends = List.of(series.first(), series.last(), time);
    // An element set is not integrated, so the Earth's rotation need not be tabulated back to its
    // epoch.
    Instant given =
        start
            .filter(origin -> !(origin instanceof OrbitDefinition.ElementSet))
            .map(OrbitDefinition::epoch)
            .orElse(time);
    Environment environment =
        environments.spanning(Collections.min(ends), Collections.max(ends), given);
    FitSettings chosen = settings.apply(environment.window());
    if (chosen.lightTime()
        && series.rows().stream()
            .noneMatch(row -> row.observation() instanceof Observation.Topocentric)) {
      throw series
          .place()
          .error(
              series.subject()
                  + "--light-time applies to ranges and angles, and the rows are positions. Leave it out.");
    }
    List<Measurement> rows =
        series.rows().stream().map(row -> Measurement.of(row.observation(), environment)).toList();
    BatchLeastSquares method = new BatchLeastSquares(environment, chosen, Kernels.fastest());
    double t = environment.window().secondsAt(time);
    OrbitFit fit =
        TrackingColumns.solved(
            series.place(),
            series.subject(),
            () ->
                start.isEmpty()
                    ? method.fit(rows, t)
                    : method.fit(rows, flying(start.get(), chosen.dynamics()), t));
    if (fit.rms() > BatchLeastSquares.GOOD_RMS) {
      warnings.accept(
          series.place()
              + ": "
              + series.subject()
              + "the residuals are "
              + Math.round(fit.rms())
              + " times their sigmas, so the errors printed are too small. A force or a bias is missing, or the sigmas are too low.");
    }
    sheets.add(series, rows, time, fit, warnings);
  }

  /**
   * The initial orbit that has the series' name. A lone series takes a file's lone orbit, whatever
   * its name.
   */
  private Optional<OrbitDefinition> start(ObservationSeries series, boolean alone) {
    if (initial.isEmpty()) {
      return Optional.empty();
    }
    // An ephemeris need only reach the first row, which is where the fit then starts.
    Window window =
        new Window(series.first().truncatedTo(ChronoUnit.MICROS), 1, LeapSeconds.BUILT_IN);
    List<CatalogueEntry> entries =
        SatelliteFile.read(initial.get(), window, TrackingColumns.anyColumns(warnings));
    Optional<OrbitDefinition> found =
        entries.stream()
            .filter(entry -> (alone && entries.size() == 1) || isCalled(entry, series.name()))
            .map(CatalogueEntry::origin)
            .min(
                Comparator.comparing(
                    origin -> Duration.between(origin.epoch(), series.first()).abs()));
    if (found.isEmpty()) {
      warnings.accept(
          initial.get().name()
              + " has no orbit named "
              + BadInput.quote(series.name())
              + ", whose fit finds a start of its own.");
    }
    return found;
  }

  private static boolean isCalled(CatalogueEntry entry, String name) {
    return entry.name().equalsIgnoreCase(name) || name.equals(String.valueOf(entry.noradId()));
  }

  /**
   * The satellite to propagate. Element sets keep SGP4 and ephemerides are interpolated, whatever
   * the dynamics.
   */
  private static Satellite flying(OrbitDefinition origin, Dynamics dynamics) {
    if (origin instanceof OrbitDefinition.ElementSet) {
      return new Satellite(origin, Dynamics.of(Dynamics.Model.SGP4));
    }
    return new Satellite(
        origin,
        origin instanceof OrbitDefinition.Ephemeris
            ? Dynamics.of(Dynamics.Model.INTERPOLATED)
            : dynamics);
  }
}
