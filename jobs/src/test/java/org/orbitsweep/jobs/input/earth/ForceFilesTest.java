package org.orbitsweep.jobs.input.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.earth.GravityField;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.NrlmsiseAtmosphere;
import org.orbitsweep.engine.earth.SpaceWeather;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.input.Damage;
import org.orbitsweep.jobs.input.text.InputFile;

class ForceFilesTest {
  private static byte[] sample(String name) {
    try {
      return Files.readAllBytes(Command.ROOT.resolve("data-samples").resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static InputFile changed(String name, String from, String to) {
    return text(new String(sample(name), StandardCharsets.UTF_8).replace(from, to));
  }

  private static InputFile text(String text) {
    return new InputFile("f", text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void fieldIsReadWithFortransExponents() {
    GravityField field = IcgemFile.read(new InputFile("f", sample("field.gfc")));

    assertThat(field.gm()).isEqualTo(3.986004418e14);
    assertThat(field.degree()).isEqualTo(3);
    assertThat(field.cosine(2, 2)).isEqualTo(2.4e-6);
    assertThat(field.sine(3, 1)).isEqualTo(2.5e-7);
  }

  @Test
  void unnormalizedFieldIsNormalised() {
    GravityField field = IcgemFile.read(changed("field.gfc", "fully_normalized", "unnormalized"));

    // The factors are √5 for C20 and √(5/12) for C22.
    assertThat(field.cosine(2, 0)).isCloseTo(-4.84165371736e-4 / Math.sqrt(5), within(1e-18));
    assertThat(field.cosine(2, 2)).isCloseTo(2.4e-6 / Math.sqrt(5 / 12.0), within(1e-18));
  }

  @ParameterizedTest
  @CsvSource({
    "3.986004418e14, 398600.4418, f:5: earth_gravity_constant 398600.4418 is outside",
    "gfc 3 3, gfct 3 3, f:18: gfct is a term that varies in time",
    "gfc 3 3, gfc 3 2, f:18: degree 3 and order 2 are given twice",
    "gfc 3 3, gfc 3 4, f:18: the order 4 is outside 0..3",
    "max_degree 3, max_degree 4, f:18: there is no term of degree 4",
    "end_of_head, , f:1: there is no line end_of_head"
  })
  void faultInAFieldIsLocated(String from, String to, String message) {
    assertThatThrownBy(() -> IcgemFile.read(changed("field.gfc", from, String.valueOf(to))))
        .hasMessageStartingWith(message);
  }

  @Test
  void bothFormsOfSpaceWeatherGiveOneDensity() {
    InputFile csv =
        text(
            """
            DATE,BSRN,AP_AVG,F10.7_OBS,F10.7_ADJ,F10.7_DATA_TYPE,F10.7_OBS_CENTER81
            2026-03-28,2627,12,151.0,1,OBS,140.5
            2026-03-29,2627,30,162.0,1,OBS,141.5
            """);
    LocalDate day = LocalDate.of(2026, 3, 29);
    SpaceWeather expected =
        new SpaceWeather(
            List.of(
                new SpaceWeather.DailyIndices(day.minusDays(1), 151, 140.5, 12),
                new SpaceWeather.DailyIndices(day, 162, 141.5, 30)));

    assertThat(density(SpaceWeatherFile.read(csv))).isEqualTo(density(expected));
    assertThat(density(SpaceWeatherFile.read(new InputFile("f", sample("space-weather.txt")))))
        .isEqualTo(density(expected));
  }

  private static double density(SpaceWeather weather) {
    Window window = new Window(Instant.parse("2026-03-29T12:00:00Z"), 1, LeapSeconds.BUILT_IN);
    return new NrlmsiseAtmosphere(weather, window).density(new Vector3D(6778e3, 0, 0), 0);
  }

  @Test
  void spaceWeatherOutOfOrderIsRefused() {
    assertThatThrownBy(
            () -> SpaceWeatherFile.read(changed("space-weather.txt", "2026 03 29", "2026 03 27")))
        .hasMessageStartingWith("f:6: the day 2026-03-27 does not follow 2026-03-28");
  }

  @Property(tries = 1000, seed = "61")
  void damagedFilesAreReadOrRefusedWithAPlace(@ForAll long seed) {
    Damage.assertReadOrLocated(
        () -> IcgemFile.read(new InputFile("f", Damage.of(sample("field.gfc"), seed))));
    Damage.assertReadOrLocated(
        () ->
            SpaceWeatherFile.read(
                new InputFile("f", Damage.of(sample("space-weather.txt"), seed))));
  }

  @Test
  void radioBurstIsReplacedByItsMeanAndNamedOnlyWhereItActs() {
    SpaceWeather burst = SpaceWeatherFile.read(changed("space-weather.txt", "151.0", "938.6"));
    List<String> warnings = new ArrayList<>();
    Instant noon = Instant.parse("2026-03-29T12:00:00Z");
    SpaceWeatherFile.warnOfBursts(burst, "f", noon, noon, warnings::add);
    SpaceWeatherFile.warnOfBursts(
        burst, "f", noon.plusSeconds(86_400), burst.until(), warnings::add);

    assertThat(density(burst))
        .isEqualTo(density(SpaceWeatherFile.read(changed("space-weather.txt", "151.0", "140.5"))));
    assertThat(warnings).singleElement().asString().contains("938.6 on 2026-03-28", "140.5");
  }

  @Test
  void monthlyFitServesOnlyAfterTheSectionsBeforeIt() {
    String whole = new String(sample("space-weather.txt"), StandardCharsets.UTF_8);
    String june =
        whole.lines().filter(line -> line.startsWith("2026 06")).findFirst().orElseThrow() + "\n";
    String fit =
        "BEGIN MONTHLY_FIT\n"
            + june.replace("06 01", "03 29")
            + june
            + june.replace("06 01", "07 01");
    SpaceWeather weather = SpaceWeatherFile.read(text(whole + fit));

    assertThat(weather.until()).isEqualTo("2026-07-02T00:00:00Z");
    assertThat(density(weather)).isEqualTo(density(SpaceWeatherFile.read(text(whole))));
  }
}
