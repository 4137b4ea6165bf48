package org.orbitsweep.jobs.feedback;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.LongSupplier;
import org.orbitsweep.engine.table.Unit;
import org.orbitsweep.jobs.spark.Run;

/**
 * The text of a progress bar: the share that is done, with the time left if that is known, and
 * otherwise the time so far. It learns the rate of the work from being asked often.
 */
public final class ProgressLine {
  private static final int WIDTH = 30;

  public static final String STARTING = text(0, "starting");
  public static final String FINISHING = text(1, "finishing");

  private final LongSupplier nanoClock;
  private final long began;
  private final TimeLeft timeLeft = new TimeLeft();

  public ProgressLine(LongSupplier nanoClock) {
    this.nanoClock = nanoClock;
    began = nanoClock.getAsLong();
  }

  public synchronized String now(Run.Status status) {
    double elapsed = (nanoClock.getAsLong() - began) / 1e9;
    double share = status.share() > 0 ? Math.min(1, status.share()) : 0;
    OptionalDouble left = timeLeft.observe(share, elapsed);
    // What follows the last report of progress, such as the writing of rows, takes its own time.
    if (left.isPresent() && share < 1 && !status.hasUnseenWork()) {
      return text(share, Unit.SECONDS.describe(Math.ceil(left.getAsDouble())) + " left");
    }
    return share == 0 && elapsed < 1
        ? STARTING
        : text(share, Unit.SECONDS.describe(Math.floor(elapsed)) + " so far");
  }

  private static String text(double share, String time) {
    int filled = (int) (share * WIDTH);
    return String.format(
        Locale.ROOT,
        "[%s%s] %3d%%  %s",
        "#".repeat(filled),
        ".".repeat(WIDTH - filled),
        (int) (100 * share),
        time);
  }
}
