package org.orbitsweep.engine.analysis.satellites;

import static org.orbitsweep.engine.table.Column.real;
import static org.orbitsweep.engine.table.TableAngles.fullCircle;

import java.util.List;
import java.util.function.Function;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.table.Column;

/** The six columns of an orbit's Keplerian elements. */
public final class ElementColumns {
  private ElementColumns() {}

  public static <R> List<Column<R>> of(Function<R, KeplerianElements> elements) {
    return List.of(
        real(
            "semi_major_axis_km",
            "the semi-major axis",
            row -> elements.apply(row).semiMajorAxis() / 1e3),
        real("eccentricity", "the eccentricity", row -> elements.apply(row).eccentricity()),
        real(
            "inclination_deg",
            "the inclination",
            row -> fullCircle(elements.apply(row).inclination())),
        real(
            "raan_deg",
            "the right ascension of the ascending node",
            row -> fullCircle(elements.apply(row).raan())),
        real(
            "arg_perigee_deg",
            "the argument of perigee",
            row -> fullCircle(elements.apply(row).argPerigee())),
        real(
            "mean_anomaly_deg",
            "the mean anomaly",
            row -> fullCircle(elements.apply(row).meanAnomaly())));
  }
}
