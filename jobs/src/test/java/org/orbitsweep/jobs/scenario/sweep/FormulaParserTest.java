package org.orbitsweep.jobs.scenario.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;

class FormulaParserTest {
  private static final SourceLine PLACE = new SourceLine("s.yaml", 7);

  private static double valueOf(String text) {
    return new FormulaParser("f", text, PLACE)
        .parse(name -> name.equals("x") ? 0 : 1)
        .value(new double[] {3, 10});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -2 ^ 2 | -4
          -x^2 | -9
          2 ^ -2 | 0.25
          2^-x*16 | 2
          2 ^ 3 ^ 2 | 512
          8 - 3 - 2 | 3
          8 / 4 / 2 | 1
          1 - -x * +2 | 7
          010 + .5 + 1e2 + 2. | 112.5
          min(x, 2, 5) + max(1, Kenya.max_gap_s) | 12
          ceil(x / 2) * floor(-0.5) + abs(-x) | 1
          sqrt(16) ^ 2 + log(exp(2)) | 18
          -min(1, 2)^2 + (x) | 2
          """)
  void arithmeticIsThatOfMathematics(String text, double expected) {
    assertThat(valueOf(text)).isCloseTo(expected, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 x | cannot be read
          x + | cannot be read
          (x | cannot be read
          x; 1 | cannot be read
          x ** 2 | cannot be read
          0x10 | cannot be read
          2,5 * x | cannot be read
          (2,5) * x | with a point
          2 (x) | Write * for a product
          $x + 1 | without it
          sqr(x) | Did you mean sqrt?
          System.exit(1) | which is no function
          min(x) | two or more
          abs() | Give it one
          """)
  void faultIsRefusedWithItsPlaceAndCure(String text, String cure) {
    assertThatThrownBy(() -> valueOf(text))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("s.yaml:7: the formula f")
        .hasMessageContaining(cure);
  }

  @Test
  void deepestFormulaIsReadAndALongerOneRefused() {
    assertThat(valueOf("-".repeat(998) + "x")).isEqualTo(3);
    assertThatThrownBy(() -> valueOf("(".repeat(50_000))).hasMessageContaining("over the limit");
  }

  @Property(tries = 3000, seed = "2")
  void anyTextIsReadOrRefused(@ForAll long seed) {
    String[] tokens = "x 2 . e + - * / ^ ( ) ( ) , min abs ' ; [".split(" ", -1);
    Random random = new Random(seed);
    String text =
        random
            .ints(1 + random.nextInt(8), 0, tokens.length)
            .mapToObj(k -> tokens[k])
            .collect(Collectors.joining(random.nextBoolean() ? " " : ""));
    Throwable thrown = catchThrowable(() -> valueOf(text));
    assertThat(thrown == null || thrown instanceof BadInput)
        .as("%s gives %s", text, thrown)
        .isTrue();
  }
}
