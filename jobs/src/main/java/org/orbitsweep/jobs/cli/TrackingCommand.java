package org.orbitsweep.jobs.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.tracking.PrintedTable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What the tracking commands share: how they open files, check numbers, warn and print. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class TrackingCommand implements Callable<Integer> {
  private static final String STANDARD_INPUT = "-";

  private final Set<String> warned = new HashSet<>();

  @Spec CommandSpec spec;

  @Mixin private FormatOption format;

  private boolean standardInputTaken;

  /** Reads a file, or standard input for a dash. */
  final InputFile open(Path path) {
    if (!path.toString().equals(STANDARD_INPUT)) {
      return InputFile.read(path, BadInput::new);
    }
    if (standardInputTaken) {
      throw new BadInput(
          "- stands for two files, and standard input can be read once. Name one of them.");
    }
    standardInputTaken = true;
    try {
      return new InputFile("stdin", InputFile.bytesOf(System.in, "standard input", BadInput::new));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  final Optional<InputFile> openIfGiven(@Nullable Path path) {
    return Optional.ofNullable(path).map(this::open);
  }

  /** Prints a warning, once. */
  final void warn(String warning) {
    if (warned.add(warning)) {
      spec.commandLine().getErr().println("warning: " + warning);
    }
  }

  final int print(PrintedTable sheet) {
    sheet.print(format::printer);
    return 0;
  }

  /** An option's value, which must lie in a range, both ends included. */
  static double checked(String option, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw new BadInput(
          option
              + " "
              + (Double.isFinite(value) ? Range.plain(value) : value)
              + " is outside "
              + Range.plain(min)
              + ".."
              + Range.plain(max)
              + ". Give a value in that range.");
    }
    return value;
  }

  /** Parses an option of several numbers. Its label, such as X,Y,Z, tells how many are expected. */
  static double[] numbers(String option, String label, String text) {
    String[] parts = text.split(",", -1);
    try {
      if (parts.length == label.split(",", -1).length) {
        return Stream.of(parts)
            .mapToDouble(part -> new BigDecimal(part.strip()).doubleValue())
            .toArray();
      }
    } catch (NumberFormatException e) {
      // Refused below, like the wrong count.
    }
    throw new BadInput(
        option
            + " "
            + BadInput.quote(text)
            + " is not "
            + label
            + ". Give those numbers, with commas between them.");
  }
}
