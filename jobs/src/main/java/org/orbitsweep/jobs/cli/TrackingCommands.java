package org.orbitsweep.jobs.cli;

import java.util.List;
import picocli.CommandLine;

/** The commands that lead from measurements to orbits and sites. None of them loads Spark. */
final class TrackingCommands {
  private static final List<Class<?>> COMMANDS =
      List.of(
          ReduceCommand.class,
          PlateCommand.class,
          FitCommand.class,
          PerturbationsCommand.class,
          PositionCommand.class,
          ConvertCommand.class);

  private TrackingCommands() {}

  static CommandLine addTo(CommandLine main) {
    COMMANDS.forEach(main::addSubcommand);
    return main;
  }
}
