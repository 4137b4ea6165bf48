package org.orbitsweep.jobs.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.tracking.DatumConversion;
import org.orbitsweep.jobs.tracking.GeodeticDatum;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Converts geodetic and Cartesian coordinates, between datums.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ConvertCommand extends TrackingCommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "A CSV of name, and x_m, y_m, z_m or lat_deg, lon_deg, height_m. - is standard input.")
  private Path file;

  @Mixin private DatumOptions datum;

  @Option(names = "--inverse", description = "Undo --helmert instead of applying it.")
  private boolean inverse;

  @Option(
      names = "--to-ellipsoid",
      paramLabel = "NAME",
      description = "That of the output. Default: that of the input.")
  private DatumOptions.@Nullable EllipsoidName target;

  @Override
  public Integer call() {
    GeodeticDatum from = datum.datum();
    if (inverse && !spec.commandLine().getParseResult().hasMatchedOption("--helmert")) {
      throw new BadInput("--inverse has nothing to undo. Give --helmert too, or leave it out.");
    }
    return print(
        new DatumConversion(from, inverse, target == null ? from.ellipsoid() : target.ellipsoid())
            .of(open(file), this::warn));
  }
}
