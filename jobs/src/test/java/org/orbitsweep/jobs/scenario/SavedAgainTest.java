package org.orbitsweep.jobs.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.jobs.input.Samples;
import org.orbitsweep.jobs.scenario.schema.Yaml;

/** Every kind of file, saved again in every way, gives what the clean one does. */
class SavedAgainTest {
  private static final String SCENARIO =
      """
      start: 2026-04-01T00:00:00Z
      duration: 1h
      satellites:
        - file: orbits
        - file: tle
        - file: omm
        - file: json
      sites:
        - file: sites
        - {name: Tromsø, lat_deg: 5, lon_deg: 1e1}
      """;

  @TempDir Path folder;

  private List<Object> read(
      Function<String, byte[]> save, UnaryOperator<String> sheet, String scenario)
      throws IOException {
    Files.write(folder.resolve("sites"), save.apply(sheet.apply(Samples.SITES)));
    Files.write(folder.resolve("orbits"), save.apply(sheet.apply(Samples.ORBITS)));
    Files.write(folder.resolve("omm"), save.apply(sheet.apply(Samples.OMM)));
    Files.write(folder.resolve("json"), save.apply(Samples.ommJson()));
    Files.write(folder.resolve("tle"), save.apply(Samples.TLE));
    Design design =
        ScenarioReader.read(Files.write(folder.resolve("s.yaml"), save.apply(scenario))).first();
    Sites sites = design.sites().sites();
    return List.of(
        design.window(),
        design.constellation().satellites(),
        design.sites().names(),
        Arrays.deepToString(new double[][] {sites.latDeg(), sites.lonDeg(), sites.heightM()}));
  }

  private List<Object> clean() throws IOException {
    return read(SavedAgainTest::utf8, text -> text, SCENARIO);
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static Stream<Named<Function<String, byte[]>>> editors() {
    return Stream.of(
        Named.of("a byte-order mark", text -> utf8("\uFEFF" + text)),
        Named.of(
            "UTF-16 with a mark", text -> ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE)),
        Named.of("UTF-16 without", text -> text.getBytes(StandardCharsets.UTF_16BE)),
        Named.of("a code page", text -> text.getBytes(Charset.forName("windows-1252"))),
        Named.of("separate accents", text -> utf8(Normalizer.normalize(text, Normalizer.Form.NFD))),
        Named.of("CRLF", text -> utf8(text.replace("\n", "\r\n"))),
        Named.of("CR", text -> utf8(text.replace('\n', '\r'))),
        Named.of("blanks", text -> utf8("\n" + text.replace("\n", " \t\n\n"))),
        Named.of("gzip", text -> Samples.gzip(utf8(text))));
  }

  static Stream<Named<UnaryOperator<String>>> spreadsheets() {
    return Stream.of(
        Named.of("as it is", text -> text),
        Named.of("decimal commas", text -> text.replace(',', ';').replace('.', ',')),
        Named.of("tabs", text -> text.replace(',', '\t')),
        Named.of("quotes", text -> text.replaceAll("[^,\\n]+", "\"$0\"")),
        Named.of(
            "a title", text -> "Made in May; by us,,\n,,\n" + text.replace("\n", ",\n") + ",,,\n"),
        Named.of(
            "words",
            text -> text.replace("_deg", " (Deg)").replace("name", "NAME").replace('_', ' ')));
  }

  @ParameterizedTest
  @MethodSource("editors")
  void encodingDoesNotMatterUnderAnyLayout(Function<String, byte[]> save) throws IOException {
    List<Object> clean = clean();

    for (Named<UnaryOperator<String>> sheet : spreadsheets().toList()) {
      assertThat(read(save, sheet.getPayload(), SCENARIO)).as(sheet.getName()).isEqualTo(clean);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "T00:00:00Z, ''",
    "T00:00:00Z, ' 05:30:00 +05:30'",
    "04-01T00:00:00Z, 03-31t19:00-0500",
    "04-01T00:00:00Z, '091T00:00:00.000 UTC'",
    "2026-04-01T00:00:00Z, 1 Apr 2026 0:00",
    "2026-04-01T00:00:00Z, 3/31/2026 23:00 -01:00",
    "1h, 60 minutes",
    "': ', ':\t'",
    "' ', '\u00A0'"
  })
  void scenarioMayBeTypedInOtherWays(String usual, String other) throws IOException {
    assertThat(read(SavedAgainTest::utf8, text -> text, SCENARIO.replace(usual, other)))
        .isEqualTo(clean());
  }

  @ParameterizedTest
  @CsvSource({
    "2026-04-01T00:00:00Z, 01/04/2026, 1: start '01/04/2026' may have the day or the month first",
    "1h, 10:30, 2: duration '10:30' is not a duration",
    "'  - file: tle', '\t- file: tle', 'spaces, not tabs'",
    "'file: sites', '{file: sites, encoding: morse}', 9: encoding morse is not known",
    "'file: tle', '{file: tle, select: X*}', 5: select X* matches no name"
  })
  void whatIsAmbiguousIsNamed(String usual, String other, String message) {
    assertThatThrownBy(
            () -> read(SavedAgainTest::utf8, text -> text, SCENARIO.replace(usual, other)))
        .hasMessageContaining(message);
  }

  @Test
  void aliasesAreBounded() {
    String bomb =
        IntStream.range(0, 30)
            .mapToObj(k -> "k" + (k + 1) + ": &a" + (k + 1) + " [*a" + k + ", *a" + k + "]\n")
            .collect(Collectors.joining());

    assertThatThrownBy(() -> Yaml.parse(Samples.file("k0: &a0 x\n" + bomb), warning -> {}))
        .hasMessageContaining("limit");
  }
}
