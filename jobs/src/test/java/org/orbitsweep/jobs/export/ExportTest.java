package org.orbitsweep.jobs.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.results.StoredTable;
import org.orekit.bodies.CelestialBodies;
import org.orekit.data.CompositeDataContext;
import org.orekit.data.DataContext;
import org.orekit.data.DataSource;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.oem.Oem;
import org.orekit.utils.TimeStampedPVCoordinates;

class ExportTest {
  @TempDir static Path folder;
  private static Result result;

  @BeforeAll
  static void simulate() throws IOException {
    result =
        Command.simulate(
            folder,
            """
            start: 2026-01-01T00:00:00Z
            duration: 3h
            sweep: {parameters: {height: [700, 900]}}
            satellites:
              - {name: "=1+1", orbit: {altitude_km: $height, inclination_deg: 90}, sensors: [{shape: cone, half_angle_deg: 55}]}
              - {name: "Zürich\\e[2J", orbit: {altitude_km: $height, inclination_deg: 80}}
            sites:
              - {name: "-South, pole", lat_deg: -89, lon_deg: -20}
              - {name: "0", lat_deg: 89, lon_deg: 20}
            outputs: [passes, coverage, ephemeris, swaths]
            """);
  }

  private static Command run(String words) {
    return Command.run(
        Stream.concat(Stream.of("export", result.folder()), Stream.of(words.split(" "))).toArray());
  }

  private static Path export(String file, String words) {
    Path path = folder.resolve(file);
    run(words + " --out " + path).succeeded();
    return path;
  }

  private static String features(Path file) {
    return "(select unnest(content::json->'$.features[*]') f from read_text('%s'))".formatted(file);
  }

  @Test
  void csvHasEveryRowWithItsNames() {
    String columns =
        "select design_id, satellite_id, site_id, epoch_us(start_time), round(duration_s, 6), ";
    assertThat(
            result.rows(
                columns
                    + "ltrim(satellite_name, ''''), site_lat_deg::double from '%s' order by all"
                        .formatted(export("passes.csv", "passes"))))
        .isNotEmpty()
        .isEqualTo(
            result.rows(
                columns
                    + "satellites.name, lat_deg from passes join satellites using (design_id, satellite_id) join sites using (site_id) order by all"));
  }

  @Test
  void formulaStaysTextAndNegativeNumbersStayNumbers() {
    assertThat(run("passes").succeeded().out()).contains(",'=1+1,0,\"'-South, pole\",-89,-20,");
  }

  @Test
  void filtersCombineAndANameComesBeforeAnId() {
    Path file = export("some.csv", "passes --design 1 --site 0 --satellite 1");
    assertThat(result.rows("select design_id, satellite_id, site_id from '%s'".formatted(file)))
        .isNotEmpty()
        .isEqualTo(
            result.rows(
                "select 1, 1, 1 from passes where (design_id, satellite_id, site_id) = (1, 1, 1)"));
  }

  @Test
  void filterSkipsRowGroupsAndLosesNoRow() throws IOException {
    Result large =
        Command.simulate(
            folder,
            """
            start: 2026-01-01T00:00:00Z
            duration: 12h
            satellites: [{orbit: {altitude_km: 800, inclination_deg: 80}, walker: {planes: 6, per_plane: 10}}]
            sites: [{grid: {type: fibonacci, points: 600}}]
            outputs: [passes]
            """,
            "--partitions",
            1);
    StoredResult stored = new StoredResult(large.folder().toString());
    StoredTable passes = stored.table("passes");
    TableReferences one =
        new TableReferences(
            stored, passes, new RowFilter(List.of(), List.of("599"), List.of(), List.of()));
    AtomicLong read = new AtomicLong();
    passes.scan(List.of("site_id"), one.wantedIds(), row -> read.incrementAndGet());
    assertThat(read.get()).isLessThan(passes.rows() / 2);

    // The ends of the first and last groups' ranges.
    Path file = folder.resolve("skipped.csv");
    Command.run(
            "export",
            large.folder(),
            "passes",
            "--site=0",
            "--site=74",
            "--site=525",
            "--site=599",
            "--out",
            file)
        .succeeded();
    String columns =
        "select site_id, satellite_id, epoch_us(start_time), epoch_us(peak_time), epoch_us(end_time) from ";
    assertThat(large.rows(columns + "'" + file + "' order by all"))
        .isNotEmpty()
        .isEqualTo(large.rows(columns + "passes where site_id in (0, 74, 525, 599) order by all"));
  }

  @Test
  void pointsHaveTheLongitudeFirst() {
    Path file = export("coverage.geojson", "coverage --design 0");
    assertThat(
            result.rows("select (f->'geometry'->'coordinates')::double[] from " + features(file)))
        .containsExactlyInAnyOrder("[-20.0, -89.0]", "[20.0, 89.0]");
  }

  @Test
  void groundTracksAreCutAtTheAntimeridian() {
    String lines =
        "(select unnest((f->'geometry'->'coordinates')::double[][][]) line from %s)"
            .formatted(features(export("tracks.geojson", "ephemeris")));
    assertThat(result.number("select count(*) from " + lines)).isGreaterThan(4);
    assertThat(
            result.number(
                "select max(abs(line[k][1] - line[k + 1][1])) from %s, range(1, 200) r(k)"
                    .formatted(lines)))
        .isLessThanOrEqualTo(180);
  }

  @Test
  void swathsHaveAnAreaForEachStepOfEachSensor() {
    assertThat(
            result.number("select count(*) from " + features(export("swaths.geojson", "swaths"))))
        .isEqualTo(2 * 179);
  }

  @Test
  void orekitReadsTheOemBack() {
    // Orekit would load a planetary ephemeris to name the centre, which nothing here uses.
    CelestialBodies noBodies =
        (CelestialBodies)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {CelestialBodies.class},
                (bodies, method, arguments) -> null);
    DataContext bare = new LazyLoadedDataContext();
    DataContext context =
        new CompositeDataContext(
            LeapSeconds.BUILT_IN.timeScales(),
            bare.getFrames(),
            noBodies,
            bare.getGravityFields(),
            bare.getGeoMagneticFields());
    Oem oem =
        new ParserBuilder(context)
            .withMu(3.986004418e14)
            .buildOemParser()
            .parseMessage(new DataSource(export("all.oem", "ephemeris").toFile()));
    assertThat(oem.getSatellites()).containsOnlyKeys("0-0", "0-1", "1-0", "1-1");
    List<TimeStampedPVCoordinates> states = oem.getSegments().get(3).getCoordinates();
    List<String> rows =
        result.rows(
            "select x_km, vz_km_s from ephemeris where design_id = 1 and satellite_id = 1 order by time");
    assertThat(states).hasSameSizeAs(rows);
    for (int k = 0; k < rows.size(); k++) {
      String[] row = rows.get(k).split(" ", 2);
      assertThat(states.get(k).getDate().durationFrom(states.get(0).getDate())).isEqualTo(60.0 * k);
      assertThat(states.get(k).getPosition().getX())
          .isCloseTo(1e3 * Double.parseDouble(row[0]), within(1e-6));
      assertThat(states.get(k).getVelocity().getZ())
          .isCloseTo(1e3 * Double.parseDouble(row[1]), within(1e-9));
    }
  }

  @Test
  void folderGetsAnOemForEachObjectAndOneFileGetsAWarning() throws IOException {
    assertThat(run("ephemeris --format oem").succeeded().err()).contains("4 objects");
    assertThat(run("ephemeris --format oem --design 1 --out " + folder + "/oem/").succeeded().err())
        .isEmpty();
    try (Stream<Path> files = Files.list(folder.resolve("oem"))) {
      assertThat(files)
          .hasSize(2)
          .allSatisfy(
              file ->
                  assertThat(file)
                      .content()
                      .startsWith("CCSDS_OEM_VERS")
                      .containsOnlyOnce("OBJECT_ID = 1-"));
    }
  }

  @Test
  void escapeCodeReachesAFileButNotStandardOutput() {
    assertThat(run("satellites").succeeded().out()).contains("Zürich [2J");
    assertThat(export("satellites.csv", "satellites"))
        .content(StandardCharsets.UTF_8)
        .contains("Zürich\033[2J");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--sort | design_id, start_time",
        "--sort site_id:desc,duration_s | site_id desc, duration_s"
      })
  void rowsAreSortedAsSqlSortsThem(String option, String order) {
    String columns = "select design_id, satellite_id, site_id, epoch_us(start_time) from ";
    assertThat(result.rows(columns + "'" + export("sorted.csv", "passes " + option) + "'"))
        .isEqualTo(
            result.rows(
                columns + "passes order by " + order + ", design_id, satellite_id, site_id"));
  }

  @Test
  void timeZoneChangesTheClockAndNotTheMoment() {
    assertThat(
            run("ephemeris --sort --time-zone america/st_johns")
                .succeeded()
                .out()
                .lines()
                .skip(1)
                .findFirst())
        .get()
        .asString()
        .contains(",2025-12-31T20:30:00.000000-03:30,");
  }

  @Test
  void idsInOtherRolesAreNamedAndFiltered() throws IOException {
    Result network =
        Command.simulate(
            folder,
            """
          start: 2026-01-01T00:00:00Z
          duration: 10min
          satellites:
            - {name: Low, orbit: {altitude_km: 700}}
            - {name: High, orbit: {altitude_km: 900}}
          sites:
            - {name: A, lat_deg: 0, lon_deg: 10}
            - {name: B, lat_deg: 0, lon_deg: 20}
            - {name: C, lat_deg: 0, lon_deg: 30}
          stations: [{name: Near, lat_deg: 0, lon_deg: -90}, {name: Also near, lat_deg: 1, lon_deg: -90}]
          network: {crosslinks: {pattern: all}, routes: all}
          outputs: [separation, route_statistics, contacts]
          """);
    Function<String, String> csv =
        words ->
            Command.run(
                    Stream.concat(
                            Stream.of("export", network.folder()), Stream.of(words.split(" ")))
                        .toArray())
                .succeeded()
                .out();

    assertThat(csv.apply("separation --satellite Low").lines())
        .satisfiesExactly(
            header -> assertThat(header).contains("other_satellite_id,other_satellite_name"),
            row -> assertThat(row).startsWith("0,0,Low,").contains(",1,High"));
    assertThat(csv.apply("route_statistics --site B --sort").lines().skip(1))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("0,0,A,0,10,1,B,0,20,"),
            row -> assertThat(row).startsWith("0,1,B,0,20,2,C,0,30,"));
    assertThat(csv.apply("contacts --station Near").lines().skip(1))
        .hasSize(2)
        .allMatch(row -> row.contains(",0,Near,0,-90,"));
  }

  @Test
  void historiesAreWholeHoweverSmallTheBatch() throws IOException {
    StoredResult stored = new StoredResult(result.folder().toString());
    StoredTable table = stored.table("ephemeris");
    TableReferences all =
        new TableReferences(
            stored, table, new RowFilter(List.of(), List.of(), List.of(), List.of()));
    List<String> found = new ArrayList<>();
    new Histories(table, all, 100)
        .forEach(
            List.of("x_km"),
            (owner, samples) ->
                found.add(owner.design() + " " + owner.satellite() + " " + samples.size()));
    assertThat(found)
        .isEqualTo(
            result.rows(
                "select design_id, satellite_id, count(*) from ephemeris group by all order by all"));
  }

  @ParameterizedTest
  @CsvSource({
    "dop, has no table 'dop'",
    "passes --format oem, Export ephemeris",
    "summary --format geojson, Use csv",
    "passes --site Paris, is neither a name",
    "passes --design 2, outside 0..1",
    "ephemeris --site 0, does not apply",
    "passes --station 0, does not apply",
    "passes --sort length, is not a column",
    "passes --time-zone tokyo, Asia/Tokyo",
    "ephemeris --format oem --time-zone Asia/Tokyo, is in UTC",
    "passes --format xlsx, --out passes.xlsx",
    "passes --out passes.xls, format that is not written",
    "passes --format czml, shows one design"
  })
  void requestThatCannotBeMetIsRefusedBeforeAnyOutput(String words, String reason) {
    Command command = run(words);
    assertThat(command.status()).isEqualTo(2);
    assertThat(command.out()).isEmpty();
    assertThat(command.err()).contains(reason);
  }
}
