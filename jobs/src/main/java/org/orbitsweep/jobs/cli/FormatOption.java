package org.orbitsweep.jobs.cli;

import java.util.List;
import org.orbitsweep.jobs.print.Format;
import org.orbitsweep.jobs.print.Heading;
import org.orbitsweep.jobs.print.Printer;
import org.orbitsweep.jobs.print.TerminalSafeWriter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option {@code --format}, a mixin for every command that prints a table. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class FormatOption {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      defaultValue = "table",
      description = "table (the default, rounded for reading), csv or json.")
  private Format format;

  /** Whether the output is for a person, so that it may hold more than one table. */
  boolean isForReading() {
    return format == Format.TABLE;
  }

  /** A printer on the command's standard output. */
  Printer printer(List<Heading> headings) {
    return new Printer(format, headings, new TerminalSafeWriter(command.commandLine().getOut()));
  }
}
