package org.orbitsweep.jobs.input.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.engine.visibility.Horizon;
import org.orbitsweep.jobs.input.Damage;
import org.orbitsweep.jobs.input.Samples;
import org.orbitsweep.jobs.input.text.InputFile;

class HorizonFileTest {
  private static final String PVGIS =
      "Latitude (deg.): 48.0//A\t\tH_hor\t\tA_sun(w)/-180.0\t\t2.0\t\t-180/-90.0\t\t3.5\t\t-90/0.0\t\t30.0\t\t0//A: Azimuth (0 = S, 90 = W)";
  private static final String STK =
      "stk.v.11.0/BEGIN AzElMask/NumberOfPoints 3/BEGIN AzElMaskData/0 2/90 3.5/180 30/END AzElMaskData/END AzElMask";

  private final List<String> warnings = new ArrayList<>();

  private List<Horizon.Point> read(String lines) {
    return HorizonFile.read(Samples.file(lines.replace('/', '\n')), warnings::add);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PVGIS,
        STK,
        "{\"outputs\": {\"horizon_profile\": [{\"A\": -180, \"H_hor\": 2}, {\"A\": -90, \"H_hor\": 3.5}, {\"A\": 0, \"H_hor\": 30}]}}",
        "[{\"az\": 0, \"el\": 2}, {\"az\": 90, \"el\": 3.5}, {\"az\": 180, \"el\": 30}]",
        "altitude,azimuth/2,0/3.5,90/30,180",
        "Az (deg)  El (deg)/0 2/90 3.5/180 30",
        "0,2/90,3.5/180,30",
        "0;2/90;3,5/180;30",
        "# from a survey/0\t2/90\t3,5/180\t30"
      })
  void oneHorizonMayBeWrittenInManyWays(String lines) {
    assertThat(read(lines))
        .containsExactly(
            new Horizon.Point(0, Math.toRadians(2)),
            new Horizon.Point(Math.PI / 2, Math.toRadians(3.5)),
            new Horizon.Point(Math.PI, Math.toRadians(30)));
  }

  @Test
  void negativeAzimuthIsWarnedOfSinceZeroMayBeSouth() {
    assertThat(read("azimuth,elevation/-90,5").get(0).azimuth()).isEqualTo(1.5 * Math.PI);
    assertThat(warnings).singleElement().asString().contains("f:2", "add 180");
  }

  @Test
  void whatCannotBeToldIsRefused() {
    assertThatThrownBy(() -> read(STK.replace("/180 30", "")))
        .hasMessageStartingWith("f:3: NumberOfPoints is 3");
    assertThatThrownBy(() -> read("1,0,2/2,90,3")).hasMessageContainingAll("f:1", "two columns");
  }

  @Property(tries = 300, seed = "81")
  void damagedHorizonIsReadOrRefusedWithItsLine(@ForAll long seed) {
    for (String lines : List.of(PVGIS, STK, "0;2/90;3,5/180;30")) {
      byte[] valid = lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8);
      Damage.assertReadOrLocated(
          () -> HorizonFile.read(new InputFile("f", Damage.of(valid, seed)), warning -> {}));
    }
  }
}
