package org.orbitsweep.jobs.tracking;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.geodesy.tracking.ZonalPerturbations;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.jobs.input.orbits.CatalogueEntry;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.print.Heading;
import org.orbitsweep.jobs.scenario.satellites.SatelliteFile;
import org.orbitsweep.jobs.scenario.schema.Literals;

/** What the zonal harmonics do to each orbit of a file. */
public final class PerturbationTable {
  /** The theory is linear, so a relative change in e or sin i beyond this is not to be trusted. */
  private static final double SMALL = 0.5;

  private PerturbationTable() {}

  public static PrintedTable of(InputFile file, Duration after, Consumer<String> warnings) {
    PrintedTable sheet =
        PrintedTable.under(
            TrackingColumns.NAME, List.of(Heading.of("source")), TrackingColumns.ELEMENTS);
    for (CatalogueEntry entry :
        SatelliteFile.read(file, window(file), TrackingColumns.anyColumns(warnings))) {
      if (!(entry.origin() instanceof OrbitDefinition.Keplerian orbit)) {
        throw entry
            .place()
            .error(
                "this is not a CSV of orbits. Give one with semi_major_axis_km, eccentricity and the other keys of orbit.");
      }
      if (!orbit.mean()) {
        warnings.accept(
            entry.place() + ": the elements are osculating, and are taken as mean ones.");
      }
      String name = entry.name().isEmpty() ? TrackingColumns.stem(file.name()) : entry.name();
      KeplerianElements mean = orbit.elements();
      Map<ZonalPerturbations.Perturbation, KeplerianElements> changes =
          TrackingColumns.solved(
              entry.place(), "", () -> ZonalPerturbations.after(mean, after.toNanos() / 1e9));
      changes.forEach(
          (source, change) ->
              sheet.add(
                  name,
                  source.name().toLowerCase(Locale.ROOT),
                  TrackingColumns.elements(change, Math::toDegrees)));
      if (!isSmall(
          Objects.requireNonNull(changes.get(ZonalPerturbations.Perturbation.FINAL)), mean)) {
        warnings.accept(
            entry.place()
                + ": the orbit is so nearly circular or equatorial that the periodic terms of its single elements are rough.");
      }
    }
    return sheet;
  }

  private static boolean isSmall(KeplerianElements last, KeplerianElements mean) {
    return Math.abs(last.eccentricity() - mean.eccentricity()) < SMALL * mean.eccentricity()
        && Math.abs(last.inclination() - mean.inclination()) < SMALL * Math.sin(mean.inclination());
  }

  /** The terms do not depend on the date, so any window near the file's epochs will do. */
  private static Window window(InputFile file) {
    List<Instant> epochs = new ArrayList<>();
    TrackingColumns.read(
        file,
        List.of("name", "semi_major_axis_km", "eccentricity", "inclination_deg", "epoch"),
        List.of(),
        repeatedLater -> {},
        row ->
            row.text("epoch")
                .ifPresent(text -> epochs.add(Literals.time("epoch", text, row.place()))));
    return new Window(
        epochs.isEmpty() ? Instant.parse("2000-01-01T12:00:00Z") : epochs.get(0),
        1,
        LeapSeconds.BUILT_IN);
  }
}
