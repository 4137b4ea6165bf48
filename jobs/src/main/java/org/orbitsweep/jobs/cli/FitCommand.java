package org.orbitsweep.jobs.cli;

import static java.lang.Math.toRadians;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.geodesy.tracking.FitSettings;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.print.Format;
import org.orbitsweep.jobs.print.Printer;
import org.orbitsweep.jobs.scenario.satellites.DynamicsFile;
import org.orbitsweep.jobs.scenario.schema.Literals;
import org.orbitsweep.jobs.tracking.FitTables;
import org.orbitsweep.jobs.tracking.KeplerFits;
import org.orbitsweep.jobs.tracking.LeastSquaresFits;
import org.orbitsweep.jobs.tracking.ObservationFile;
import org.orbitsweep.jobs.tracking.ObservationRecord;
import org.orbitsweep.jobs.tracking.PrintedTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description = "Finds orbits from positions, or from ranges and angles.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class FitCommand extends SiteCommand {
  private static final int NOT_CONVERGED = 1;
  private static final List<String> OF_LEAST_SQUARES =
      List.of(
          "--dynamics",
          "--initial",
          "--sigma-position-m",
          "--sigma-range-m",
          "--sigma-angle-arcsec",
          "--reject",
          "--light-time",
          "--covariance",
          "--residuals");

  @Parameters(
      paramLabel = "FILE",
      description =
          "What reduce prints or reads, a table of RANGE and AZ_EL lines, or a CCSDS TDM. - is standard input.")
  private Path file;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "least-squares (the default), gauss or triplets.")
  private String method = "least-squares";

  @Option(
      names = "--epoch",
      paramLabel = "TIME",
      description = "Of the orbits. Default: midway through the rows of each.")
  private @Nullable String epoch;

  @Option(
      names = "--dynamics",
      paramLabel = "FILE",
      description =
          "YAML with a scenario's dynamics keys, and mass_kg and the like. Default: J2 alone.")
  private @Nullable Path dynamics;

  @Option(
      names = "--initial",
      paramLabel = "FILE",
      description = "A satellite file with the orbits to start from.")
  private @Nullable Path initial;

  @Option(names = "--sigma-position-m", paramLabel = "M", description = "Default: 100.")
  private double positionSigma = 100;

  @Option(names = "--sigma-range-m", paramLabel = "M", description = "Default: 5.")
  private double rangeSigma = 5;

  @Option(
      names = "--sigma-angle-arcsec",
      paramLabel = "ARCSEC",
      description = "For each angle. Default: 20.")
  private double angleSigma = 20;

  @Option(
      names = "--reject",
      paramLabel = "K",
      description =
          "Leave out a row with a residual beyond K sigmas times max(1, rms). Default: 4. 0 keeps all.")
  private double reject = 4;

  @Option(
      names = "--light-time",
      description =
          "A time is the reception, a range half the round trip, and angles point to where the signal left.")
  private boolean lightTime;

  @Option(
      names = "--covariance",
      paramLabel = "FILE",
      description = "Write the covariances as CSV.")
  private @Nullable Path covariance;

  @Option(
      names = "--residuals",
      paramLabel = "FILE",
      description = "Write each row's residuals as CSV.")
  private @Nullable Path residuals;

  @Override
  public Integer call() throws IOException {
    Optional<Instant> time = Optional.ofNullable(epoch).map(text -> Literals.time("--epoch", text));
    return switch (method.toLowerCase(Locale.ROOT)) {
      case "least-squares" -> leastSquares(time);
      case "gauss" -> print(kepler(time).gauss(rows()));
      case "triplets" -> print(kepler(time).triplets(rows()));
      default ->
          throw new BadInput(
              "--method "
                  + BadInput.quote(method)
                  + " is not known. Choose least-squares, gauss or triplets.");
    };
  }

  private List<ObservationRecord> rows() {
    return ObservationFile.read(open(file), stations(), this::warn);
  }

  private KeplerFits kepler(Optional<Instant> time) {
    for (String option : OF_LEAST_SQUARES) {
      if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new BadInput(
            option
                + " belongs to least squares, not to --method "
                + method
                + ". Leave one of them out.");
      }
    }
    return new KeplerFits(environments(), time, this::warn);
  }

  private int leastSquares(Optional<Instant> time) throws IOException {
    checkWritable("--covariance", covariance);
    checkWritable("--residuals", residuals);
    FitTables sheets =
        new LeastSquaresFits(environments(), time, settings(), openIfGiven(initial), this::warn)
            .of(rows());
    if (!sheets.orbits().rows().isEmpty()) {
      write(sheets.covariance(), covariance);
      write(sheets.residuals(), residuals);
      print(sheets.orbits());
    }
    sheets.failures().forEach(spec.commandLine().getErr()::println);
    return sheets.failures().isEmpty() ? 0 : NOT_CONVERGED;
  }

  private Function<Window, FitSettings> settings() {
    double position = checked("--sigma-position-m", positionSigma, 1e-6, 1e9);
    double range = checked("--sigma-range-m", rangeSigma, 1e-6, 1e9);
    double angle = toRadians(checked("--sigma-angle-arcsec", angleSigma, 1e-6, 1e9) / 3600);
    checked("--reject", reject, 0, 1e9);
    return window -> new FitSettings(forces(window), position, range, angle, reject, lightTime);
  }

  private Dynamics forces(Window window) {
    return dynamics == null ? Dynamics.of(Dynamics.Model.RK4) : DynamicsFile.read(dynamics, window);
  }

  /**
   * Refuses, before the work is done, a path that cannot be written or that another option names.
   */
  private void checkWritable(String option, @Nullable Path path) throws IOException {
    if (path == null) {
      return;
    }
    Path folder = path.toAbsolutePath().getParent();
    if (path.toString().equals("-")
        || Files.isDirectory(path)
        || folder == null
        || !Files.isDirectory(folder)
        || !Files.isWritable(Files.exists(path) ? path : folder)) {
      throw new BadInput(
          option
              + " "
              + path
              + " cannot be written. Name a file in a folder that exists and is yours.");
    }
    for (ArgSpec other : spec.args()) {
      if (!other.equals(spec.findOption(option))
          && other.getValue() instanceof Path named
          && isSame(named, path)) {
        throw new BadInput(
            option
                + " "
                + path
                + " would overwrite another file of this command. Give it a name of its own.");
      }
    }
  }

  private static boolean isSame(Path a, Path b) throws IOException {
    return (Files.exists(a) && Files.exists(b))
        ? Files.isSameFile(a, b)
        : a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
  }

  private static void write(PrintedTable sheet, @Nullable Path path) throws IOException {
    if (path != null) {
      try (Writer out = Files.newBufferedWriter(path)) {
        sheet.print(headings -> new Printer(Format.CSV, headings, out));
      }
    }
  }
}
