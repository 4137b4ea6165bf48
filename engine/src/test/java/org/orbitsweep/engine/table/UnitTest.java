package org.orbitsweep.engine.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTest {
  @ParameterizedTest
  @CsvSource({
    "1, 100.00%",
    "0, 0.00%",
    "0.5, 50.00%",
    "0.99996, 99.996%",
    "0.9999999, 99.99999%",
    "0.00000149, 0.0001%"
  })
  void shareIsNeverShownAsAllOrNothingUnlessItIs(double share, String shown) {
    assertThat(Unit.SHARE.describe(share)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0 s",
    "0.004, 0.004 s",
    "39.26, 39.3 s",
    "465, 7 min 45 s",
    "86399, 24 h 0 min",
    "563053, 6 d 12 h"
  })
  void durationIsShownInTheUnitsThatPeopleUse(double seconds, String shown) {
    assertThat(Unit.SECONDS.describe(seconds)).isEqualTo(shown);
  }

  @Test
  void longestSuffixOfANameGivesItsUnit() {
    assertThat(Unit.ofName("speed_km_s")).isEqualTo(Unit.KILOMETRES_PER_SECOND);
    assertThat(Unit.ofName("step_s")).isEqualTo(Unit.SECONDS);
    assertThat(Unit.ofName("rtt_ms")).isEqualTo(Unit.MILLISECONDS);
    assertThat(Unit.ofName("elevation_min")).isEqualTo(Unit.NUMBER);
  }

  @Test
  void valuesConvertWithinTheirDimensionAlone() {
    assertThat(Unit.KILOMETRES.convert(1000, "nmi")).contains(1852.0);
    assertThat(Unit.MINUTES.convert(2, "h")).contains(120.0);
    assertThat(Unit.SHARE.convert(50, "%")).contains(0.5);
    assertThat(Unit.KILOMETRES.convert(1, "deg")).isEmpty();
    assertThat(Unit.MEGABITS_PER_SECOND.convert(1, "MBps")).isEmpty();
  }
}
