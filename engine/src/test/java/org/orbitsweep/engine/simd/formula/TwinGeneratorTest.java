package org.orbitsweep.engine.simd.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the build makes of a formula. {@code FormulasTest} holds the real kernels to their bits. */
class TwinGeneratorTest {
  private static final String KERNEL =
      """
      package trial;
      import static org.orbitsweep.engine.simd.formula.Loops.*; import org.orbitsweep.engine.simd.formula.Twins;
      @Twins("Trial") sealed class Trial permits ScalarTrial, VectorTrial {
        void run(double[] rows, int size) { double total = 0; for (int i : lanes(size)) {
          %s
        } }
        private static double stored(double[] rows, int at) { rows[at] = 1; return 2; }
      }
      """;

  private static URLClassLoader generator;

  @TempDir private Path folder;

  @BeforeAll
  static void load() throws IOException {
    generator = new URLClassLoader(new URL[] {Path.of("target/generator-classes").toUri().toURL()});
  }

  @AfterAll
  static void close() throws IOException {
    generator.close();
  }

  private Path write(String body) throws IOException {
    Path file = Files.createDirectories(folder.resolve("source/trial")).resolve("Trial.java");
    return Files.writeString(file, KERNEL.formatted(body));
  }

  private void generate() throws ReflectiveOperationException {
    generator
        .loadClass("org.orbitsweep.generator.TwinGenerator")
        .getMethod("generate", Path.class, Path.class, String.class)
        .invoke(null, folder.resolve("source"), folder.resolve("twins"), "target/classes");
  }

  private String twin(String form) throws IOException {
    return Files.readString(folder.resolve("twins/trial/" + form + "Trial.java"));
  }

  @Test
  void constantLoopsAreUnrolledAndUnusedValuesDropped() throws Exception {
    write(
        "double unused = Math.sqrt(rows[i]); for (int k = 1; k <= 2; k++) { rows[8 * k + i] = rows[i] / k; }");

    generate();

    assertThat(twin("Scalar"))
        .contains("rows[8 + i] = rows[i] / 1.0;", "rows[16 + i] = rows[i] / 2.0;")
        .doesNotContain("sqrt");
    assertThat(twin("Vector"))
        .containsSubsequence(
            "broadcast(S, 2.0)", "for (", ".intoArray(rows, 8 + i)", ".intoArray(rows, 16 + i)")
        .doesNotContain("sqrt");
  }

  @Test
  void rolledLoopCarriesAnArrayInVariables() throws Exception {
    write(
        "double[] a = new double[1]; for (int k = 0; k < rolled(3); k++) { a[0] += rows[k + i]; } rows[i] = a[0];");

    generate();

    assertThat(twin("Scalar"))
        .containsSubsequence(
            "double a = 0.0;", "k < hidden_3", "a = a + rows[k + i];", "}", "rows[i] = a;");
  }

  @Test
  void variableKeepsTheValueThatItReadBeforeAStore() throws Exception {
    write("double old = rows[i]; rows[i] = 0; rows[8 + i] = old;");

    generate();

    assertThat(twin("Scalar"))
        .containsSubsequence("double old = rows[i];", "rows[i] = 0.0;", "rows[8 + i] = old;");
  }

  @Test
  void splitGivesARowToEachVariableThatCrossesItInTheVectorFormAlone() throws Exception {
    write("double a = rows[i] + 1; double b = a * a; splitLoop(rows, 500, 1); rows[i] = b;");

    generate();

    assertThat(twin("Vector"))
        .containsSubsequence(
            "for (",
            "b.intoArray(rows, 500 + i);",
            "for (",
            "fromArray(S, rows, 500 + i).intoArray(rows, i);");
    assertThat(twin("Scalar")).containsOnlyOnce("for (").doesNotContain("500");
  }

  @Test
  void twinsFollowAnEditAndComeBackWhenDeleted() throws Exception {
    write("rows[i] = 1;");
    generate();
    Files.setLastModifiedTime(write("rows[i] = 2;"), FileTime.fromMillis(1000));
    generate();
    assertThat(twin("Scalar")).contains("rows[i] = 2.0;");

    Files.delete(folder.resolve("twins/trial/ScalarTrial.java"));
    generate();

    assertThat(twin("Scalar")).contains("rows[i] = 2.0;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          if (rows[i] > 0) { rows[i] = 0; }           # differs from lane to lane
          rows[i] = Math.sin(rows[i]);                # sin has no vector form
          rows[2 * i] = 0;                            # neighbouring lanes
          rows[i] = i;                                # can only index an array
          rows[0] = rows[i];                          # all lanes would write
          total += rows[i];                           # all lanes share total
          rows[i] = rows[i] > 0 ? 1 : 0;              # Write 1.0, not 1
          while (size > 0) { rows[i] = 0; }           # cannot use a WHILE_LOOP
          for (int k = 0; k < 99; k++) { rows[i]++; } # does not unroll
          for (int k = 0; k < 2; k++) { continue; }   # cannot continue
          double[] a = new double[2]; a[size] = 0;    # must be known at build time
          rows[i] = rowz[i];                          # cannot find symbol
          double a = rows[i]; splitLoop(rows, 8, 0); rows[i] = a; # need a scratch row each
          rows[i] = rows[i] + stored(rows, i);        # cannot have a result
          """)
  void formulaWithoutAVectorFormIsRefusedWithItsLine(String body, String message) throws Exception {
    write(body);

    assertThatThrownBy(this::generate)
        .isInstanceOf(InvocationTargetException.class)
        .cause()
        .hasMessageContaining("Trial.java:5")
        .hasMessageContaining(message);
  }
}
