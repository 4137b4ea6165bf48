package org.orbitsweep.jobs.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import org.orbitsweep.engine.table.Unit;
import org.orbitsweep.jobs.spark.Run;

/**
 * The share of the work that is done and the time left: redrawn on a terminal, or as rare lines.
 */
public final class ProgressBar implements Run.Display {
  private static final int WIDTH = 30;
  private static final long REDRAW_MILLIS = 100;
  private static final long LOG_MILLIS = 10_000;

  private final PrintWriter err;
  private final boolean interactive;
  private final Supplier<Run.Status> status;
  private final Timer timer = new Timer("progress", true);
  private final long began = System.nanoTime();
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
    timer.schedule(draw, interactive ? 0 : LOG_MILLIS, interactive ? REDRAW_MILLIS : LOG_MILLIS);
  }

  private synchronized void draw() {
    if (!closed) {
      Run.Status now = status.get();
      String bar = line(now.share(), (System.nanoTime() - began) / 1e9);
      err.print(interactive ? redrawn(bar, now.note()) : (bar + "  " + now.note()).strip() + "\n");
      err.flush();
    }
  }

  /**
   * The note goes under the bar, with wrapping off, since a line that wraps cannot be redrawn. The
   * cursor then returns to the bar's line.
   */
  private static String redrawn(String bar, String note) {
    return "\r" + bar + "\033[J" + (note.isEmpty() ? "" : "\n\033[?7l" + note + "\033[?7h\033[A");
  }

  public static String line(double share, double elapsedSeconds) {
    double done = share > 0 ? Math.min(1, share) : 0;
    int filled = (int) (done * WIDTH);
    String left =
        done == 0
            ? "starting"
            : Unit.SECONDS.describe(Math.ceil(elapsedSeconds * (1 - done) / done)) + " left";
    return String.format(
        Locale.ROOT,
        "[%s%s] %3d%%  %s",
        "#".repeat(filled),
        ".".repeat(WIDTH - filled),
        (int) (100 * done),
        left);
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    if (interactive) {
      err.print("\r" + line(1, 0).replace("0 s left", "done") + "\033[J\n");
      err.flush();
    }
  }
}
