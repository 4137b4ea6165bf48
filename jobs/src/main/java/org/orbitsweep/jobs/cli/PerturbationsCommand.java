package org.orbitsweep.jobs.cli;

import java.nio.file.Path;
import java.time.Duration;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.scenario.schema.Literals;
import org.orbitsweep.jobs.tracking.PerturbationTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "perturbations", description = "Shows what J2, J3 and J4 each do to mean elements.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PerturbationsCommand extends TrackingCommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A CSV of orbit keys, taken as Brouwer's mean elements. - is standard input.")
  private Path file;

  @Option(
      names = "--after",
      paramLabel = "DURATION",
      description = "The time that passes, such as 90min or 7d. Default: 1d.")
  private String after = "1d";

  @Override
  public Integer call() {
    Duration time = Literals.duration("--after", after);
    if (time.abs().compareTo(InputLimits.SPAN) > 0) {
      throw new BadInput(
          "--after "
              + after
              + " is over the limit of "
              + InputLimits.SPAN.toDays()
              + " days. Give a shorter time.");
    }
    return print(PerturbationTable.of(open(file), time, this::warn));
  }
}
