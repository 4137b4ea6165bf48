package org.orbitsweep.jobs.input.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.table.Unit;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;

/** Numbers, durations and times, as people type them. */
class TypedValuesTest {
  private static final SourceLine PLACE = new SourceLine("s.yaml", 3);

  private static double number(String key, String text) {
    return Numerals.parse(key, text, Unit.ofName(key), Range.of(-1e9, 1e9), PLACE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          height_m | 500 ft | 152.4
          height_m | 1.2km | 1200
          altitude_km | 5.5e5 m | 550
          altitude_km | 300 NM | 555.6
          altitude_km | 250 miles | 402.336
          altitude_km | 35 786 km | 35786
          altitude_km | 1,000,000 m | 1000
          altitude_km | 35_786 | 35786
          altitude_km | 550,5 | 550.5
          inclination_deg | 53° | 53
          inclination_deg | 1 rad | 57.29577951308232
          inclination_deg | 97°30' | 97.5
          lat_deg | 33.9 S | -33.9
          half_angle_deg | 90 arcmin | 1.5
          velocity_km_s | -7500 m/s | -7.5
          max_azimuth_rate_deg_s | 1 rpm | 6
          area_m2 | 100 cm² | 0.01
          mass_kg | 100 lb | 45.359237
          step_s | 5 min | 300
          step_s | 1min30s | 90
          footprint_fraction | 50 % | 0.5
          """)
  void numberIsConvertedToItsKeysUnit(String key, String text, double expected) {
    assertThat(number(key, text)).isCloseTo(expected, withinPercentage(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          height_m | 500 yd | Convert it to m, km
          height_m | 500 kg | Convert it to m, km
          altitude_km | 2 Mm | Convert it to m, km
          eccentricity | 1 % | Convert it to a plain number
          altitude_km | 35,786 | may be 35786 or 35.786
          altitude_km | 1,200 km | may be 1200 or 1.200
          """)
  void numberInDoubtIsRefusedAndNeverToldToDropItsUnit(String key, String text, String cure) {
    assertThatThrownBy(() -> number(key, text)).hasMessageContaining(cure);
  }

  @ParameterizedTest
  @CsvSource({
    "2 weeks, P14D",
    "P1W, P7D",
    "P1W2DT3H, P9DT3H",
    "1d12h, PT36H",
    "1h30m, PT90M",
    "90m, PT90M",
    "'1 day, 6 hours and 5 min', PT30H5M",
    "24H, P1D",
    "PT1.5H, PT90M",
    "PT1M, PT60S",
    "36:00:30, PT36H30S"
  })
  void durationIsRead(String text, Duration expected) {
    assertThat(Durations.parse("duration", text, PLACE)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "6m, minutes or months",
    "P1M, Give days",
    "3 months, Give days",
    "1y, Give days",
    "12h1d, is not a duration",
    "1h30, is not a duration",
    "P, is not a duration"
  })
  void durationInDoubtIsRefused(String text, String cure) {
    assertThatThrownBy(() -> Durations.parse("duration", text, PLACE)).hasMessageContaining(cure);
  }

  @Property(tries = 200, seed = "3")
  void durationIsTheSumOfItsTerms(@ForAll @IntRange(min = 1, max = 300_000_000) int seconds) {
    Duration span = Duration.ofSeconds(seconds);
    String terms =
        "%sd %sh%sm %s s"
            .formatted(
                span.toDays(), span.toHoursPart(), span.toMinutesPart(), span.toSecondsPart());

    assertThat(Durations.parse("duration", terms, PLACE)).isEqualTo(span);
    assertThat(Durations.parse("duration", span.toString(), PLACE)).isEqualTo(span);
  }

  @Property(tries = 100, seed = "4")
  void timeIsReadBackFromEveryFormat(@ForAll @LongRange(max = 7_000_000_000L) long second) {
    Instant time = Instant.ofEpochSecond(second);
    for (String format :
        List.of(
            "uuuuMMdd'T'HHmmssX",
            "uuuuDDD'T'HHmmss",
            "uuuu-DDD'T'HH:mm:ss",
            "d MMM uuuu HH:mm:ss.SSS 'UTCG'",
            "uuuu-MMM-dd HH:mm:ss '(UTC)'",
            "MMMM d, uuuu h:mm:ss a",
            "uuuu-MM-dd_HH:mm:ss")) {
      String text =
          DateTimeFormatter.ofPattern(format, Locale.US).format(time.atZone(ZoneOffset.UTC));
      assertThat(Timestamps.parse("start", text, PLACE)).as(text).isEqualTo(time);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "20260329, 2026-03-29T00:00:00Z",
    "20260329T0630+0200, 2026-03-29T04:30:00Z",
    "2026-03-29T06Z, 2026-03-29T06:00:00Z",
    "2026-03-29T24:00:00Z, 2026-03-30T00:00:00Z",
    "29 Mar 2026 UTCG, 2026-03-29T00:00:00Z"
  })
  void shortenedTimeIsRead(String text, Instant expected) {
    assertThat(Timestamps.parse("start", text, PLACE)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-29T00:00:00 TAI, is in TAI",
    "29 Mar 2026 06:00 CEST, Convert it to UTC",
    "2461041, is not a time",
    "2026-03-29T24:00:01, is not a time",
    "03/04/2026, the day or the month"
  })
  void timeInDoubtIsRefused(String text, String cure) {
    assertThatThrownBy(() -> Timestamps.parse("start", text, PLACE)).hasMessageContaining(cure);
  }

  @Property(tries = 2000, seed = "5")
  void anyTextIsReadOrRefusedWithItsPlace(
      @ForAll
          @StringLength(max = 12)
          @Chars({'0', '1', '9', '.', ',', ' ', '-', ':', 'e', 'm', 's', 'd', 'P', 'T', '°'})
          String text) {
    for (Runnable read :
        List.<Runnable>of(
            () -> number("step_s", text),
            () -> number("lat_deg", text),
            () -> Durations.parse("duration", text, PLACE),
            () -> Timestamps.parse("start", "20260329" + text, PLACE))) {
      try {
        read.run();
      } catch (BadInput refusal) {
        assertThat(refusal).hasMessageStartingWith("s.yaml:3: ");
      }
    }
  }
}
