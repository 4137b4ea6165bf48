package org.orbitsweep.jobs.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.orbitsweep.jobs.report.Report;
import org.orbitsweep.jobs.results.StoredResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    description = "Writes DIR/report.html, a page of maps and charts that opens offline.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The folder that a run wrote.")
  private String folder;

  @Override
  public Integer call() throws IOException {
    String file = Report.write(new StoredResult(folder));
    spec.commandLine().getOut().println("Wrote " + file + ". Open it in a browser.");
    return 0;
  }

  /** The command for a folder, as it is to be typed into a shell. */
  static String lineFor(String folder) {
    String path = folder.startsWith("-") ? "./" + folder : folder;
    boolean plain = path.matches("[\\w./:@%+=,-]+");
    return System.getProperty("orbitsweep.command", "bin/orbitsweep")
        + " report "
        + (plain ? path : "'" + path.replace("'", "'\\''") + "'");
  }
}
