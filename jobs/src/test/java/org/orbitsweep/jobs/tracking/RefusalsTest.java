package org.orbitsweep.jobs.tracking;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.geodesy.tracking.HelmertTransform;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Damage;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.tracking.NavigationFile;
import org.orbitsweep.jobs.input.tracking.RinexObservations;

class RefusalsTest {
  private static final String POSITIONS = "time,x_km,y_km,z_km\n2026-01-01T00:00:00Z,7000,0,0\n";
  private static final String PLATE = Samples.PLATE.replace("plate.csv", "-");
  private static final String STARS = Samples.text("plate.csv");
  private static final String RADAR = Samples.text("radar.csv");

  private static String head(String text, int lines) {
    return text.lines().limit(lines).collect(Collectors.joining("\n"));
  }

  static Stream<Arguments> faults() {
    String gauss = "fit - --method gauss";
    String triplets = "fit - --method triplets --sites sites.csv";
    String orbit = "altitude_km,eccentricity,inclination_deg\n";
    return Stream.of(
        Arguments.of(gauss, POSITIONS, "stdin:2: 'stdin': too few rows"),
        Arguments.of(gauss, POSITIONS + "2026-01-01T00:50:00Z,-7000,0,0", "collinear"),
        Arguments.of(gauss, POSITIONS + "2026-01-01T00:01:00Z,0,7000,0", "unbound"),
        Arguments.of(gauss, POSITIONS + "2026-01-01T00:00:00Z,0,7000,0", "same time"),
        Arguments.of(
            gauss,
            POSITIONS + "2026-01-01T00:01:00Z,0,7000000,0",
            "stdin:3: y_km 7000000 is outside"),
        Arguments.of(gauss + " --reject 3", POSITIONS, "--reject belongs to least squares"),
        Arguments.of(triplets, head(RADAR, 3), "too few rows"),
        Arguments.of(triplets, RADAR, "use least squares"),
        Arguments.of(
            triplets,
            POSITIONS + "2026-01-01T00:01:00Z,7000,400,0\n2026-01-01T00:02:00Z,7000,800,0",
            "collinear"),
        Arguments.of("fit -", POSITIONS, "too few rows"),
        Arguments.of("fit -", RADAR, "Give --sites"),
        Arguments.of(
            "fit -", Samples.run("reduce radar.csv --sites sites.csv", "").out(), "--format csv"),
        Arguments.of("fit - --method laplace", "", "Choose least-squares, gauss or triplets"),
        Arguments.of("fit - --sigma-range-m NaN", "", "--sigma-range-m NaN is outside"),
        Arguments.of("fit - --epoch noon", "", "--epoch 'noon' is not a time"),
        Arguments.of("fit positions.csv --epoch 2030-01-01", "", "limit of 366 days"),
        Arguments.of("fit positions.csv --light-time", "", "the rows are positions"),
        Arguments.of("fit - --sites -", Samples.text("sites.csv"), "can be read once"),
        Arguments.of(
            "reduce - --sites sites.csv",
            RADAR.replace("Heath", "Moor"),
            "stdin:19: the site 'Moor' is unknown"),
        Arguments.of(
            "reduce - --sites sites.csv",
            "time,site,range_km\n2026-01-01,Fell,900",
            "a range but no angles"),
        Arguments.of(
            "reduce - --sites sites.csv",
            Samples.text("pass.tdm").replace("1,2,1", "1"),
            "no range or angles"),
        Arguments.of(PLATE, head(STARS, 4), "too few stars"),
        Arguments.of(PLATE, head(STARS, 11), "Add a target"),
        Arguments.of(PLATE, STARS.replaceAll("(star \\d+),([^,]+),[^,]+", "$1,$2,$2"), "collinear"),
        Arguments.of(
            PLATE.replace("20:00:00Z", "20:00:00Z --site Moor"),
            STARS,
            "--site: the site 'Moor' is unknown"),
        Arguments.of(
            PLATE,
            STARS.replaceFirst("(star 3,[^,]+,[^,]+,[^,]+),", "$1,-"),
            "stdin:4: the star stands at an elevation of -"),
        Arguments.of("perturbations -", orbit + "700,0,98", "stdin:2: eccentricity 0"),
        Arguments.of(
            "perturbations -", orbit + "700,0.01,180", "stdin:2: an inclination of 0° or 180°"),
        Arguments.of("convert -", "x_m,y_m,z_m\n2893,1312,5511", "in metres"),
        Arguments.of("convert points.csv --helmert 1,2,3", "", "is not DX,DY,DZ,RX,RY,RZ,PPM"),
        Arguments.of("position receiver.nav receiver.nav", "", "Name the observation file first"),
        Arguments.of(
            "position receiver.obs -",
            Samples.text("receiver.nav").replace("2026 03 29", "2026 04 05"),
            "of the same day"),
        Arguments.of("position receiver.obs receiver.nav --max-gdop 1", "", "5 with a GDOP over 1"),
        Arguments.of(
            "position receiver.obs receiver.nav --min-elevation-deg 80", "", "too few satellites"));
  }

  @ParameterizedTest(name = "{0}: {2}")
  @MethodSource("faults")
  void faultIsNamedAndNothingIsPrinted(String line, String input, String message) {
    Command command = Samples.run(line, input);

    assertThat(command.err()).contains(message);
    assertThat(command.status()).isEqualTo(2);
    assertThat(command.out()).isEmpty();
  }

  @Test
  void outputDoesNotOverwriteAnInput(@TempDir Path folder) throws IOException {
    Path rows = Files.writeString(folder.resolve("rows.csv"), Samples.text("positions.csv"));

    assertThat(Samples.run("fit " + rows + " --residuals " + rows, "").err())
        .contains("would overwrite");
    assertThat(rows).hasContent(Samples.text("positions.csv"));
  }

  @Property(tries = 400, seed = "1")
  void damagedFileIsReadOrItsFaultIsLocated(@ForAll long seed) {
    String sample =
        List.of("radar.csv", "pass.tdm", "receiver.obs", "receiver.nav")
            .get(Math.floorMod(seed, 4));
    InputFile file =
        new InputFile(
            sample, Damage.of(Samples.text(sample).getBytes(StandardCharsets.UTF_8), seed));
    InputFile sites = InputFile.read(Samples.FOLDER.resolve("sites.csv"), BadInput::new);
    TrackingNetwork stations =
        TrackingNetwork.read(
            sites, new GeodeticDatum(Ellipsoid.WGS84, HelmertTransform.NONE), warning -> {});

    Damage.assertReadOrLocated(
        switch (sample) {
          case "receiver.obs" -> () -> RinexObservations.read(file, warning -> {});
          case "receiver.nav" -> () -> NavigationFile.read(file, warning -> {});
          default -> () -> ObservationFile.read(file, Optional.of(stations), warning -> {});
        });
  }
}
