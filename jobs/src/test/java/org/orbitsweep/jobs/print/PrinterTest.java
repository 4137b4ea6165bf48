package org.orbitsweep.jobs.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringWriter;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PrinterTest {
  private static final List<Heading> HEADINGS = List.of(Heading.of("name"), Heading.of("x_m", 2));

  private static String print(Format format, List<Heading> headings, Consumer<Printer> rows) {
    StringWriter out = new StringWriter();
    try (Printer printer = new Printer(format, headings, out)) {
      rows.accept(printer);
    }
    return out.toString();
  }

  @Test
  void csvKeepsFormulasAsTextAndNegativeNumbersAsNumbers() {
    String csv =
        print(
            Format.CSV,
            HEADINGS,
            printer -> {
              printer.row("=1+1", -2.5);
              printer.row("a,\"b\"", 0.1 + 0.2);
              printer.row("-north", 1200.0);
            });
    assertThat(csv).isEqualTo("name,x_m\n'=1+1,-2.5\n\"a,\"\"b\"\"\",0.3\n'-north,1200\n");
  }

  @Test
  void jsonHasNullForNaNAndTimesRoundedToTheMicrosecond() {
    Instant time = Instant.parse("2026-03-01T23:59:59.9999996Z");
    assertThat(print(Format.JSON, HEADINGS, printer -> printer.row(time, Double.NaN)))
        .isEqualTo("[\n  {\"name\": \"2026-03-02T00:00:00.000000Z\", \"x_m\": null}\n]\n");
    assertThat(print(Format.JSON, HEADINGS, printer -> {})).isEqualTo("[]\n");
  }

  @Test
  void tableAlignsNumbersToTheRight() {
    String table =
        print(
            Format.TABLE,
            HEADINGS,
            printer -> {
              printer.row("Kiruna", 1234.567);
              printer.row("a\nb", -0.001);
            });
    assertThat(table).isEqualTo("name        x_m\nKiruna  1234.57\na b        0.00\n");
  }

  @Test
  void wideTableOfOneRowIsTurned() {
    List<Heading> wide = List.of(Heading.of("a".repeat(70)), Heading.of("b".repeat(70)));
    assertThat(print(Format.TABLE, wide, printer -> printer.row(1, 22)))
        .isEqualTo("a".repeat(70) + "   1\n" + "b".repeat(70) + "  22\n");
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void rowsAreWrittenBeforeTheEnd(Format format) {
    StringWriter out = new StringWriter();
    try (Printer printer = new Printer(format, HEADINGS, out)) {
      IntStream.range(0, 2000).forEach(k -> printer.row("row" + k, k));
      assertThat(out.toString()).contains("row1999");
    }
  }

  @Property(tries = 300, seed = "1")
  void csvNumbersKeepFourteenDigits(@ForAll @DoubleRange(min = -300, max = 300) double exponent) {
    double value = -Math.pow(10, exponent);
    String csv = print(Format.CSV, List.of(Heading.of("x")), printer -> printer.row(value));
    assertThat(Double.parseDouble(csv.substring(2)) / value).isCloseTo(1, within(1e-14));
  }
}
