package org.orbitsweep.jobs.tracking;

import static java.lang.Math.toDegrees;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.geodesy.tracking.Measurement;
import org.orbitsweep.engine.geodesy.tracking.Observation;
import org.orbitsweep.engine.geodesy.tracking.OrbitFit;
import org.orbitsweep.jobs.print.Heading;

/**
 * What least squares gives for the satellites of a file.
 *
 * @param covariance six rows for each orbit, in the products of km and km/s
 * @param residuals a row for each observation: observed minus computed
 * @param failures a message for each satellite whose fit did not converge
 */
public record FitTables(
    PrintedTable orbits, PrintedTable covariance, PrintedTable residuals, List<String> failures) {
  private static final List<String> COMPONENTS =
      List.of("x_km", "y_km", "z_km", "vx_km_s", "vy_km_s", "vz_km_s");

  static FitTables empty() {
    return new FitTables(
        PrintedTable.under(
            OrbitRows.HEADINGS,
            PrintedTable.headings(3, "rms"),
            COMPONENTS.stream()
                .map(name -> Heading.of("sigma_" + name, name.endsWith("_s") ? 9 : 6))
                .toList()),
        PrintedTable.under(
            PrintedTable.headings(0, "name", "epoch", "component"),
            COMPONENTS.stream().map(Heading::of).toList()),
        PrintedTable.under(
            PrintedTable.headings(0, "name", "time", "site", "used"),
            Stream.of(Measurement.Observable.values())
                .map(quantity -> Heading.of(column(quantity)))
                .toList()),
        new ArrayList<>());
  }

  void add(
      ObservationSeries series,
      List<Measurement> measurements,
      Instant epoch,
      OrbitFit fit,
      Consumer<String> warnings) {
    RealMatrix inKilometres = fit.covariance().scalarMultiply(1e-6);
    orbits.add(
        OrbitRows.cells(series, epoch, fit.state(), fit.used(), warnings),
        fit.rms(),
        IntStream.range(0, COMPONENTS.size())
            .mapToDouble(k -> Math.sqrt(inKilometres.getEntry(k, k)))
            .toArray());
    for (int k = 0; k < COMPONENTS.size(); k++) {
      covariance.add(series.name(), epoch, COMPONENTS.get(k), inKilometres.getRow(k));
    }
    for (int k = 0; k < measurements.size(); k++) {
      Observation observation = series.rows().get(k).observation();
      residuals.add(
          series.name(),
          observation.time(),
          observation instanceof Observation.Topocentric look ? look.station().name() : null,
          fit.rows().get(k).used(),
          spread(measurements.get(k).quantities(), fit.rows().get(k).residuals()));
    }
  }

  /** A cell for every observable, left empty where the observable was not measured. */
  private static List<@Nullable Double> spread(
      List<Measurement.Observable> measured, double[] values) {
    List<@Nullable Double> cells = new ArrayList<>();
    for (Measurement.Observable quantity : Measurement.Observable.values()) {
      int at = measured.indexOf(quantity);
      cells.add(
          at < 0
              ? null
              : column(quantity).endsWith("_m") ? values[at] : toDegrees(values[at]) * 3600);
    }
    return cells;
  }

  private static String column(Measurement.Observable quantity) {
    return switch (quantity) {
      case X -> "x_m";
      case Y -> "y_m";
      case Z -> "z_m";
      case RANGE -> "range_m";
      case AZIMUTH -> "azimuth_arcsec";
      case ELEVATION -> "elevation_arcsec";
      case RIGHT_ASCENSION -> "ra_arcsec";
      case DECLINATION -> "dec_arcsec";
    };
  }
}
