package org.orbitsweep.jobs.feedback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.orbitsweep.jobs.spark.Run;

class ProgressLineTest {
  /** The line at each whole second from 0, for a share that is a function of the seconds. */
  private static List<String> lines(int seconds, boolean hasUnseenWork, DoubleUnaryOperator share) {
    AtomicLong nanos = new AtomicLong();
    ProgressLine line = new ProgressLine(nanos::get);
    List<String> lines = new ArrayList<>();
    for (int second = 0; second <= seconds; second++) {
      nanos.set(second * 1_000_000_000L);
      lines.add(line.now(new Run.Status(share.applyAsDouble(second), "", hasUnseenWork)));
    }
    return lines;
  }

  @Test
  void steadyWorkShowsTheShareDoneAndTheTimeLeft() {
    assertThat(lines(64, false, t -> t / 256).get(64))
        .isEqualTo("[#######.......................]  25%  3 min 12 s left");
  }

  @Test
  void noTimeLeftIsShownUntilATwentiethIsDone() {
    List<String> lines = lines(13, false, t -> t / 256);

    assertThat(lines.get(0)).endsWith("starting");
    assertThat(lines.get(12)).endsWith("4%  12 s so far");
    assertThat(lines.get(13)).endsWith("left");
  }

  @Test
  void aLongRunShowsItsTimeLeftFromAHundredth() {
    List<String> lines = lines(512, false, t -> t / 32768);

    assertThat(lines.get(300)).endsWith("so far");
    assertThat(lines.get(512)).endsWith("1%  8 h 58 min left");
  }

  @Test
  void aSliverOfWorkAndThenSilenceGivesNoTimeLeft() {
    assertThat(lines(86, false, t -> Math.min(t, 1) * 6e-4))
        .noneMatch(line -> line.contains("left"))
        .last()
        .isEqualTo("[..............................]   0%  86 s so far");
  }

  @Test
  void theTimeLeftIsWithdrawnWhenTheShareStandsStill() {
    List<String> lines = lines(80, false, t -> Math.min(t, 64) / 128);

    assertThat(lines.get(64)).endsWith("64 s left");
    assertThat(lines.get(80)).endsWith("so far");
  }

  @Test
  void steadyWorkBesideUnseenWorkGivesNoTimeLeft() {
    assertThat(lines(64, true, t -> t / 128)).noneMatch(line -> line.contains("left"));
  }

  @Test
  void tasksThatAllReportAtTheirEndGiveNoTimeLeft() {
    assertThat(lines(40, false, t -> Math.min(5, Math.max(0, t - 30)) / 10))
        .noneMatch(line -> line.contains("left"));
  }

  @Test
  void workThatIsAllReportedAndHasNotEndedDoesNotClaimZeroSeconds() {
    assertThat(lines(40, false, t -> Math.min(1, t / 32)).subList(32, 41))
        .allMatch(line -> line.contains("100%") && line.endsWith("so far"));
  }

  @Test
  void aSecondStageIsTimedFromItsOwnStart() {
    assertThat(lines(136, false, t -> t < 128 ? t / 128 : (t - 128) / 32).get(136))
        .endsWith("25%  24 s left");
  }
}
