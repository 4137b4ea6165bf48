package org.orbitsweep.jobs.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.tracking.EnvironmentFactory;
import org.orbitsweep.jobs.tracking.GeodeticDatum;
import org.orbitsweep.jobs.tracking.TrackingNetwork;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command on measurements that were made from sites on the turning Earth. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class SiteCommand extends TrackingCommand {
  @Option(
      names = "--sites",
      paramLabel = "FILE",
      description =
          "A CSV of name, lat_deg, lon_deg and height_m, and of range_bias_m, azimuth_bias_deg and elevation_bias_deg if known.")
  private @Nullable Path sites;

  @Option(
      names = "--eop",
      paramLabel = "FILE",
      description = "An IERS finals or C04 file. Without it a site may be 420 m out.")
  private @Nullable Path eop;

  @Mixin private DatumOptions datum;

  final Optional<TrackingNetwork> stations() {
    GeodeticDatum given = datum.datum();
    return openIfGiven(sites).map(file -> TrackingNetwork.read(file, given, this::warn));
  }

  final TrackingNetwork requiredStations() {
    return stations()
        .orElseThrow(
            () ->
                new BadInput(spec.name() + " needs to know where the site is. Give --sites FILE."));
  }

  final EnvironmentFactory environments() {
    return new EnvironmentFactory(openIfGiven(eop));
  }
}
