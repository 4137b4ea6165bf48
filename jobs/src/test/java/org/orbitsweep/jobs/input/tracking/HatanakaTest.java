package org.orbitsweep.jobs.input.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.geodesy.gnss.PseudorangeEpoch;
import org.orbitsweep.jobs.input.Damage;
import org.orbitsweep.jobs.input.Samples;
import org.orbitsweep.jobs.input.text.InputFile;

class HatanakaTest {
  private static String header(String content, String label) {
    return String.format(Locale.ROOT, "%-60s%s\n", content, label);
  }

  /** Satellite 5 has no letter, and the third epoch has no satellite. */
  private static final String COMPACT =
      header("1.0                 COMPACT RINEX FORMAT", "CRINEX VERS   / TYPE")
          + header("RNX2CRX ver.4.1.0", "CRINEX PROG / DATE")
          + header("     2.11           OBSERVATION DATA", "RINEX VERSION / TYPE")
          + header("     0", "# OF SATELLITES")
          + header("     2    L1    C1", "# / TYPES OF OBSERV")
          + header("", "END OF HEADER")
          + """
          &26  3 29 20  0  0.0000000  0  1  5

           3&20000000123
                          1

           1000
                          2

           10
                          3              0&&&

                          4              1  5

          3&7 3&21000000000  5
          """;

  @Test
  void differencesAddUpWithoutACountOrALetter() {
    assertThat(RinexObservations.read(Samples.file(COMPACT), warning -> {}).epochs())
        .flatMap(PseudorangeEpoch::pseudoranges)
        .extracting(code -> code.satellite() + " " + code.l1())
        .containsExactly(
            "G05 2.0000000123E7", "G05 2.0000001123E7", "G05 2.0000002133E7", "G05 2.1E7");
  }

  @Test
  void differenceWithoutAStartIsRefusedWithItsLine() {
    assertThatThrownBy(() -> Hatanaka.expand(Samples.file(COMPACT.replace("3&20", "20"))))
        .hasMessageStartingWith("f:9: ");
  }

  @Property(tries = 500, seed = "14")
  void damagedFileIsReadOrRefusedWithItsLine(@ForAll long seed) {
    InputFile file = new InputFile("f", Damage.of(COMPACT.getBytes(StandardCharsets.UTF_8), seed));

    Damage.assertReadOrLocated(() -> RinexObservations.read(file, warning -> {}));
  }
}
