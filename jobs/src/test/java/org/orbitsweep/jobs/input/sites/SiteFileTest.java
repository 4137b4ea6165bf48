package org.orbitsweep.jobs.input.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Samples;
import org.orbitsweep.jobs.input.text.InputFile;

class SiteFileTest {
  private static final Site TROMSO = new Site("Tromsø", 69.66, 18.94, 1100.5, 1, Double.NaN);
  private static final Site SAO_JOSE = new Site("São José", -23.21, -45.86, 620, 1, Double.NaN);

  private final List<String> warnings = new ArrayList<>();

  private List<Site> read(InputFile file) {
    List<Site> sites = new ArrayList<>();
    SiteFile.read(
        file,
        new Site(null, 0, 0, 0, 1, Double.NaN),
        Ellipsoid.WGS84,
        List.of("weight"),
        warnings::add,
        (site, row) -> sites.add(site));
    return sites;
  }

  /** Takes lines separated by slashes. */
  private List<Site> read(String lines) {
    return read(Samples.file(lines.replace('/', '\n')));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Latitude,Longitude,Alt (m)/-23.21,-45.86,1524",
        "LAT_DD,lng,heightKm/-23.21,-45.86,1.524",
        "Lat (°S),Long [deg W],Elevation (ft AMSL)/23.21,45.86,5000",
        "Широта;Долгота;Высота, м/23,21 ю.ш.;45,86 з.д.;1 524,0",
        "lat;lon;height_m/23°12'36\" S;45°51′36″W;1524 m",
        "lat,lon,height_m/S 23 12 36,W45:51:36,5000ft",
        "lat,lon,height_m/23d12m36sS,-45d51m36s,\"1,524.0\"",
        "lat|lon|height_m/−23° 12.6'|45-51-36 west|1.524e3",
        "sep=;/Stations;;//lat;lon;height/deg;deg;km/-23,21;-45,86;1,524/;;",
        "lat, note, lon, height_m/-23.21, \"a, b\", -45.86, 1524/# a remark/lat, note, lon, height_m"
      })
  void oneSiteMayBeWrittenInManyWays(String lines) {
    Site site = read(lines).get(0);

    assertThat(read(lines)).hasSize(1);
    assertThat(new double[] {site.latDeg(), site.lonDeg(), site.heightM()})
        .containsExactly(new double[] {-23.21, -45.86, 1524}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          lat,lon,alt/1,2,30 | 30 | 'alt' names no unit
          lat;lon;height_m/1,5;2;2.850 | 2850 | taken as 2850
          lat,lon,height_m/1.5,2,"2,850" | 2850 | taken as 2850
          X,Y,height_m/1,2,30 | 30 | 'X' is taken as lon_deg
          name,lat,lon,height_m/A,1,2,30/Total,1,2,30 | 30 | 'Total' is not taken as data
          lat,lon,Height (yd)/1,2,30 | 0 | 'Height (yd)' is not known
          """)
  void whatIsAssumedIsSaid(String lines, double height, String warning) {
    assertThat(read(lines)).extracting(Site::heightM).containsExactly(height);
    assertThat(warnings).anyMatch(text -> text.contains(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0,Graz,47.07,15.49/1,Kiruna,67.86,20.96 | f:1 | header
          lat;lon;height_m/1;2;2,850 | f:2 | may be 2850 or 2.850
          lat,lon/69,66,18,94 | f:2 | past the header
          lat,lon/18.94 E,69.66 N | f:2 | swapped
          lat,lon/-23.21 S,5 | f:2 | both a minus sign and a hemisphere
          lat,lon/23 72 00,5 | f:2 | under 60
          lat,lon/0.18-,5 | f:2 | not a number
          lat,Lat,lon/1,2,3 | f:1 | twice
          lat deg,lat min,lon deg,lon min/1,2,3,4 | f:1 | one cell
          lat,lon,name/1,2,"Open/3,4,Lost | f:2 | Close its quote
          {"type": "Point", "coordinates": [35.68, 139.69]} | f:1 | longitude and then the latitude
          {"type": "LineString", "coordinates": [[0, 0], [1, 1]]} | f:1 | not a site
          {"type": "FeatureCollection",/"crs": {"properties": {"name": "EPSG:3857"}}} | f:2 | EPSG:4326
          """)
  void whatCannotBeToldIsRefused(String lines, String place, String cause) {
    assertThatThrownBy(() -> read(lines))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith(place)
        .hasMessageContaining(cause);
  }

  @Test
  void geoJsonGivesNamesAndHeightsFromEitherPlace() {
    assertThat(read(Samples.file(Samples.POINTS))).containsExactly(TROMSO, SAO_JOSE);
    assertThat(warnings).singleElement().asString().contains("'bands', 'id' are not known");
  }

  @Test
  void jsonNestedPastTheLimitIsRefused() {
    assertThatThrownBy(() -> read("{\"a\": " + "[".repeat(100_000)))
        .hasMessageContaining("limit of 32");
  }

  @ParameterizedTest
  @ValueSource(strings = {"snappy", "zstd", "gzip", "uncompressed"})
  void parquetIsReadWhateverItsTypes(String codec, @TempDir Path folder)
      throws SQLException, IOException {
    Path path = folder.resolve("sites.parquet");
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
        Statement sql = duck.createStatement()) {
      sql.execute(
          "copy (select n as name, a::float as Latitude, o::double as lon, h::decimal(20, 2) as height_m,"
              + " null::int as weight, [1] as bands from (values ('Tromsø', 69.66, 18.94, 1100.5),"
              + " ('São José', -23.21, -45.86, 620)) t(n, a, o, h)) to '"
              + path
              + "' (compression "
              + codec
              + ")");
    }
    byte[] bytes = Files.readAllBytes(path);

    assertThat(read(new InputFile("f", bytes))).containsExactly(TROMSO, SAO_JOSE);
    assertThat(SiteFile.holdsMoreThan(new InputFile("f", bytes), 1)).isTrue();
    assertThatThrownBy(() -> read(new InputFile("f", Arrays.copyOf(bytes, 99))))
        .hasMessageContaining("damaged");
  }

  @Test
  void onlyRowsCountTowardsTheLimit() {
    InputFile file = Samples.file("A title\n\n" + Samples.SITES + ",,,\n");

    assertThat(SiteFile.holdsMoreThan(file, 2)).isFalse();
    assertThat(SiteFile.holdsMoreThan(file, 1)).isTrue();
  }
}
