package org.orbitsweep.jobs.input.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.jobs.input.Damage;
import org.orbitsweep.jobs.input.text.InputFile;

class LeapSecondFileTest {
  private static final List<LocalDate> PAST = LeapSeconds.BUILT_IN.days();

  /** The table in one of three layouts, with a leap second invented at the end of 2030. */
  private static String table(int layout) {
    List<LocalDate> days = new ArrayList<>(PAST);
    days.add(LocalDate.of(2031, 1, 1));
    StringBuilder text = new StringBuilder("# A heading\n");
    for (int k = 0; k < days.size(); k++) {
      LocalDate day = days.get(k);
      long mjd = ChronoUnit.DAYS.between(LocalDate.of(1858, 11, 17), day);
      long ntp = ChronoUnit.DAYS.between(LocalDate.of(1900, 1, 1), day) * 86400;
      text.append(
              switch (layout) {
                case 0 ->
                    "  "
                        + mjd
                        + ".0  1  "
                        + day.getMonthValue()
                        + " "
                        + day.getYear()
                        + "  "
                        + (10 + k);
                case 1 ->
                    " "
                        + day.getYear()
                        + " JAN  1 =JD 24"
                        + mjd
                        + ".5  TAI-UTC=  "
                        + (10 + k)
                        + ".0 S";
                default -> ntp + "\t" + (10 + k) + "\t# " + day;
              })
          .append("\r\n");
    }
    return text.toString();
  }

  private static LeapSeconds read(String text) {
    return LeapSecondFile.read(new InputFile("f", text.getBytes(StandardCharsets.UTF_8)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void newLeapSecondLengthensItsDay(int layout) {
    Window day =
        Window.between(
            Instant.parse("2030-12-31T00:00:00Z"),
            Instant.parse("2031-01-01T00:00:00Z"),
            read(table(layout)));

    assertThat(day.seconds()).isEqualTo(86401);
  }

  @Test
  void tableOlderThanTheBuiltInOneIsRefused() {
    String old = table(0).lines().limit(PAST.size()).collect(Collectors.joining("\n"));

    assertThatThrownBy(() -> read(old)).hasMessageContaining("before 2017-01-01");
  }

  @Property(tries = 200, seed = "73")
  void damagedTableIsReadOrRefusedWithItsLine(@ForAll long seed) {
    byte[] valid = table(Math.floorMod(seed, 3)).getBytes(StandardCharsets.UTF_8);

    Damage.assertReadOrLocated(
        () -> LeapSecondFile.read(new InputFile("f", Damage.of(valid, seed))));
  }
}
