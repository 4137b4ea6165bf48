package org.orbitsweep.jobs.cli;

import java.io.PrintWriter;
import org.orbitsweep.jobs.feedback.RunFailure;
import org.orbitsweep.jobs.input.Caller;
import org.orbitsweep.jobs.spark.Run;

/** Says once why a run ended early, by a failure or a signal, and how to go on. */
final class RunEnding {
  private final Run run;
  private final String out;
  private final PrintWriter err;
  private final Thread onSignal = new Thread(this::stopped);

  RunEnding(Run run, String out, PrintWriter err) {
    this.run = run;
    this.out = out;
    this.err = err;
    Runtime.getRuntime().addShutdownHook(onSignal);
  }

  /** A signal makes the job fail too, which is then not worth a message. */
  void failed(Throwable failure) {
    if (!stopWatching()) {
      return;
    }
    if (System.getenv("ORBITSWEEP_LOG") != null) {
      failure.printStackTrace(err);
    }
    err.println(
        "The run into "
            + out
            + " "
            + new RunFailure(failure).describe(Caller.COMMAND, run.isResumable()));
  }

  /** Returns false if the JVM is ending already. */
  boolean stopWatching() {
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
      return true;
    } catch (IllegalStateException ending) {
      return false;
    }
  }

  private void stopped() {
    if (run.isResumable()) {
      err.println();
      err.println("The run into " + out + " was stopped. --resume goes on from here.");
    }
  }
}
