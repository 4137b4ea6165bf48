package org.orbitsweep.jobs.tracking;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.geodesy.tracking.PositionFix;

/** Ranges and angles turned into geocentric positions in EME2000. */
public final class ObservationReduction {
  private ObservationReduction() {}

  public static PrintedTable of(
      List<ObservationRecord> sightings, EnvironmentFactory environments) {
    List<ObservationRecord> rows = ObservationRecord.joined(sightings);
    // An archive may hold a few nights decades apart, so the Earth's rotation is tabulated only for
    // the years that occur.
    Map<Integer, Environment> years =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    ObservationReduction::year,
                    Collectors.collectingAndThen(Collectors.toList(), environments::spanning)));
    PrintedTable sheet =
        PrintedTable.under(TrackingColumns.NAME, TrackingColumns.TIME, TrackingColumns.POSITION_KM);
    for (ObservationRecord row : rows) {
      Environment environment = Objects.requireNonNull(years.get(year(row)));
      PositionFix fix = row.fix(environment);
      Rotation toGcrf = environment.rotation().toGcrf(InertialFrame.EME2000, fix.time());
      sheet.add(
          row.name(), row.time(), PrintedTable.kilometres(toGcrf.applyInverseTo(fix.position())));
    }
    return sheet;
  }

  private static int year(ObservationRecord row) {
    return row.time().atOffset(ZoneOffset.UTC).getYear();
  }
}
