package org.orbitsweep.jobs.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.orbitsweep.jobs.tracking.ObservationFile;
import org.orbitsweep.jobs.tracking.ObservationReduction;
import org.orbitsweep.jobs.tracking.TrackingNetwork;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "reduce",
    description = "Turns ranges and angles from sites into positions in EME2000.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReduceCommand extends SiteCommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "A CSV of name, time, site, range_km, and ra_deg, dec_deg or azimuth_deg, elevation_deg; or a TDM. - is standard input.")
  private Path file;

  @Override
  public Integer call() {
    Optional<TrackingNetwork> stations = Optional.of(requiredStations());
    return print(
        ObservationReduction.of(
            ObservationFile.read(open(file), stations, this::warn), environments()));
  }
}
