package org.orbitsweep.jobs.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.geodesy.astrometry.AtmosphericRefraction;
import org.orbitsweep.engine.geodesy.astrometry.CameraModel;
import org.orbitsweep.engine.geodesy.tracking.TrackingStation;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.scenario.schema.Literals;
import org.orbitsweep.jobs.tracking.PlateReduction;
import org.orbitsweep.jobs.tracking.TrackingNetwork;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "plate",
    description = "Finds satellites' directions from their images among stars.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PlateCommand extends SiteCommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "A CSV of name, x_mm and y_mm. A star has ra_deg, dec_deg, pm_ra_mas_yr and pm_dec_mas_yr, a target range_km. - is standard input.")
  private Path file;

  @Option(
      names = "--time",
      required = true,
      paramLabel = "TIME",
      description = "Of the exposure, in UTC.")
  private String time;

  @Option(
      names = "--focal-mm",
      required = true,
      paramLabel = "F",
      description = "The focal length.")
  private double focalLength;

  @Option(names = "--site", paramLabel = "NAME", description = "Default: the first of --sites.")
  private @Nullable String site;

  @Option(names = "--temperature-c", paramLabel = "C", description = "Default: 10.")
  private double celsius = 10;

  @Option(
      names = "--pressure-hpa",
      paramLabel = "HPA",
      description = "At the site. Default: 1013.25. 0 leaves refraction out.")
  private double hectopascals = 1013.25;

  @Option(
      names = "--distortion",
      paramLabel = "THETA",
      description = "The lens's cubic radial term. Default: 0.")
  private double distortion;

  @Option(
      names = "--centre-mm",
      paramLabel = "X,Y",
      description = "Where the optical axis meets the plate. Default: at the stars' mean.")
  private @Nullable String centre;

  @Override
  public Integer call() {
    Instant exposure = Literals.time("--time", time);
    AtmosphericRefraction air =
        new AtmosphericRefraction(
            checked("--temperature-c", celsius, -100, 70) + 273.15,
            checked("--pressure-hpa", hectopascals, 0, 1200) * 100);
    CameraModel camera =
        new CameraModel(
            checked("--focal-mm", focalLength, 1, 1e6),
            checked("--distortion", distortion, -1e4, 1e4));
    Optional<Vector2D> axis =
        Optional.ofNullable(centre)
            .map(
                text ->
                    DoubleStream.of(numbers("--centre-mm", "X,Y", text))
                        .map(mm -> checked("--centre-mm", mm, -1e6, 1e6)))
            .map(millimetres -> new Vector2D(millimetres.toArray()));
    TrackingNetwork stations = requiredStations();
    TrackingStation station =
        site == null
            ? stations.first()
            : stations.named(site, reason -> new BadInput("--site: " + reason));
    return print(
        new PlateReduction(station, exposure, air, camera, axis)
            .of(open(file), environments(), this::warn));
  }
}
