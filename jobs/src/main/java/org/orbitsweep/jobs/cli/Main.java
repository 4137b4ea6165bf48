package org.orbitsweep.jobs.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.orbitsweep.jobs.Product;
import org.orbitsweep.jobs.feedback.HeapAdvice;
import org.orbitsweep.jobs.feedback.JavaAdvice;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.spark.BorrowedSpark;
import org.orbitsweep.jobs.spark.HeadStart;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point, for the launcher and for spark-submit. */
@Command(
    name = Product.NAME,
    description = "Simulates satellite constellations and ground networks.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class)
public final class Main {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          CheckCommand.class,
          ReportCommand.class,
          ExportCommand.class,
          DesignCommand.class,
          WalkerCommand.class,
          SchemaCommand.class,
          ReduceCommand.class,
          PlateCommand.class,
          FitCommand.class,
          PerturbationsCommand.class,
          PositionCommand.class,
          ConvertCommand.class);

  /** Supplies --version. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Product.NAME + " " + Product.VERSION};
    }
  }

  private Main() {}

  public static void main(String[] args) {
    Terminal.connect();
    String launched = Terminal.isLaunched() && args.length > 0 ? args[0] : "";
    if (launched.equals("run")) {
      HeadStart.loadEngine();
    } else if (launched.equals("check")) {
      HeadStart.loadEarth();
    }
    int status = execute(args, new StandardOutput(), Terminal.writer(System.err));
    if (status != 0 && !Terminal.isLaunched() && BorrowedSpark.active().isPresent()) {
      // A notebook or a platform owns this JVM, and System.exit would end it too.
      throw new IllegalStateException(
          Product.NAME + " ended with status " + status + ". Its message is on standard error.");
    }
    // YARN counts any call of exit as a failure.
    if (status != 0 || Terminal.isLaunched()) {
      System.exit(status);
    }
  }

  /** Runs a command, and returns its exit status. */
  public static int execute(String[] args, PrintWriter out, PrintWriter err) {
    try {
      return dispatch(args, out, err);
    } catch (OutOfMemoryError e) {
      err.println(Product.NAME + " ran out of memory. " + HeapAdvice.cure(0));
      err.flush();
      return FAILED;
    }
  }

  private static int dispatch(String[] args, PrintWriter out, PrintWriter err) {
    int status =
        commandLine(args)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((e, arguments) -> refuse(e, err))
            .setExecutionExceptionHandler(
                (e, command, parsed) -> readerHasLeft(out) ? 0 : fail(e, err))
            .execute(args);
    if (out.checkError() && status == 0 && !readerHasLeft(out)) {
      status = fail(new IOException(StandardOutput.CUT_SHORT), err);
    }
    err.flush();
    return status;
  }

  private static boolean readerHasLeft(PrintWriter out) {
    return out instanceof StandardOutput standard && standard.readerHasLeft();
  }

  /**
   * Registers only the command that is called, if any, since picocli is slow to read every command.
   */
  private static CommandLine commandLine(String[] args) {
    CommandLine line = new CommandLine(new Main());
    COMMANDS.stream()
        .filter(
            command ->
                args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0]))
        .findFirst()
        .map(List::<Class<?>>of)
        .orElse(COMMANDS)
        .forEach(line::addSubcommand);
    return line;
  }

  private static int refuse(ParameterException e, PrintWriter err) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    err.println(e.getMessage() + ". See '" + command + " --help'.");
    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
    return BAD_INPUT;
  }

  private static int fail(Exception e, PrintWriter err) {
    if (e instanceof BadInput) {
      err.println(e.getMessage());
      return BAD_INPUT;
    }
    Throwable cause = e;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (System.getenv("ORBITSWEEP_LOG") != null) {
      e.printStackTrace(err);
    }
    String reason =
        JavaAdvice.forCause(cause)
            .orElse((cause instanceof IOException ? cause.getMessage() : cause.toString()) + "");
    err.println(
        Product.NAME
            + " failed: "
            + reason.lines().findFirst().orElse("")
            + " (ORBITSWEEP_LOG=warn shows more)");
    return FAILED;
  }
}
