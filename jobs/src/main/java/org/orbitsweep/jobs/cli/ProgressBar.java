package org.orbitsweep.jobs.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import org.orbitsweep.jobs.feedback.ProgressLine;
import org.orbitsweep.jobs.spark.Run;

/** Shows a {@link ProgressLine}: redrawn on a terminal, or as rare lines of a log. */
final class ProgressBar implements Run.Display {
  private static final long REDRAW_MILLIS = 100;
  private static final long LOG_NANOS = 10_000_000_000L;

  private final PrintWriter err;
  private final boolean interactive;
  private final Supplier<Run.Status> status;
  private final Timer timer = new Timer("progress", true);
  private final ProgressLine line = new ProgressLine(System::nanoTime);
  private long lastLogged = System.nanoTime();
  private boolean closed;

  ProgressBar(PrintWriter err, boolean interactive, Supplier<Run.Status> status) {
    this.err = err;
    this.interactive = interactive;
    this.status = status;
    TimerTask draw =
        new TimerTask() {
          @Override
          public void run() {
            draw();
          }
        };
    timer.schedule(draw, 0, REDRAW_MILLIS);
  }

  /** A log has few lines, but the status is still read often, to follow the rate of the work. */
  private synchronized void draw() {
    if (closed) {
      return;
    }
    Run.Status now = status.get();
    String bar = line.now(now);
    if (interactive) {
      err.print(redrawn(bar, now.note()));
    } else if (System.nanoTime() - lastLogged >= LOG_NANOS) {
      lastLogged = System.nanoTime();
      err.print((bar + "  " + now.note()).strip() + "\n");
    }
    err.flush();
  }

  /**
   * The note goes under the bar, with wrapping off, since a line that wraps cannot be redrawn. The
   * cursor then returns to the bar's line.
   */
  private static String redrawn(String bar, String note) {
    return "\r" + bar + "\033[J" + (note.isEmpty() ? "" : "\n\033[?7l" + note + "\033[?7h\033[A");
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    if (interactive) {
      // The work may have failed, so the bar is erased, and the command says how it ended.
      err.print("\r\033[J");
      err.flush();
    }
  }
}
