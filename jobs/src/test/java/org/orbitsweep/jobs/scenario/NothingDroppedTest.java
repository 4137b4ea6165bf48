package org.orbitsweep.jobs.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.orbitsweep.jobs.scenario.SavedFiles.ONE_ORBIT;
import static org.orbitsweep.jobs.scenario.SavedFiles.utf8;
import static org.orbitsweep.jobs.scenario.SavedFiles.zip;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.model.SiteCatalogue;
import org.orbitsweep.engine.orbit.OrbitDefinition;

/** What a table holds is used, named in a warning, or refused. */
class NothingDroppedTest {
  private static final String LINE_1 =
      "1 90001U 26001A   26088.00000000  .00000000  00000-0  10000-3 0  9997";
  private static final String LINE_2 =
      "2 90001  97.6000  10.0000 0010000  90.0000   0.0000 15.05000000    17";
  private static final String FEATURE =
      "{\"type\": \"Feature\", %s, \"geometry\": {\"type\": \"Point\", \"coordinates\": [1, 2, 0]}}";
  @TempDir Path folder;

  private SavedFiles files() {
    return new SavedFiles(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat,,lon, / 33.2,S,70.7,W",
        ",lat,,lon / S,33.2,W,70.7",
        "lat,Unnamed: 1,lon,Unnamed: 3 / 33.2,south,70.7,West",
        "lat,,,,lon,,, / 33,12,0,S,70,42,0,W",
        "lat,,,,lon,,, / S,33,12,0,W,70,42,0",
        "lat,,lon, / deg,min,deg,min / -33,12,-70,42",
        "lat,lon,alt / °S,°W,m / 33.2,70.7,0",
        "[{\"lat\": 33.2, \"_c1\": \"S\", \"lon\": 70.7, \"_c3\": \"W\"}]"
      })
  void partsOfACoordinateArePutTogether(String table) throws IOException {
    Sites sites = files().sites(table).first().sites().sites();

    assertThat(new double[] {sites.latDeg()[0], sites.lonDeg()[0]})
        .containsExactly(new double[] {-33.2, -70.7}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      lat,,lon, / 47,07,15,43 | '07' stands in a column without a heading after 'lat', and may be part of lat_deg
      lat,lon,name, / 33.2,70.7,A,S | may be a hemisphere
      [{"lat": 1, "lon": 2, "horizon": [5, 20, 25]}] | not a list of azimuths and elevations
      """)
  void whatIsAmbiguousIsRefused(String table, String message) {
    assertThatThrownBy(() -> files().sites(table)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      lat,lon, / 1.5,2.5,30 | '30' stands in a column without a heading after 'lon'
      A,7,8 / name,lat,lon / B,1,2 | above the header on line 2, from 'A' on
      lat,lon,height_m / deg,deg,furlongs / 1,2,3 | 'furlongs' under 'height_m'
      lat,lon,group / 1,2,South / 3,4,SOUTH. | 'South' and 'SOUTH.' count as two
      [{"lat": 1, "lon": 2, "weight": [3, 4]}] | 'weight' holds a list
      [{"lat": 1, "lon": 2, "name": "A", "owner": {"name": "B"}}] | 'owner.name' is not known
      {"min_elevation_deg": 5, "sites": [{"lat": 1, "lon": 2}]} | 'min_elevation_deg' is not known
      <kml><Placemark><description>5 m</description><Point><coordinates>1,2</coordinates></Point></Placemark></kml> | 'description'
      """)
  void whatIsLeftOutIsNamed(String table, String warning) throws IOException {
    assertThat(files().sites(table).warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"horizon\": [[0, 5], [90, 20]]",
        "\"elevationMask\": [{\"azimuth\": 0, \"elevation\": 5}, {\"azimuth\": 90, \"elevation\": 20}]",
        "\"skyline\": {\"az\": [0, 90], \"el\": [5, 20]}"
      })
  void skylineWithinARecordIsItsHorizonBesideItsMask(String member) throws IOException {
    Scenario scenario =
        files()
            .read(
                utf8(
                    "[{\"lat\": 1, \"lon\": 2, \"min_el\": 7, "
                        + member
                        + "}, {\"lat\": 3, \"lon\": 4}]"),
                ONE_ORBIT + "stations: [{file: f, horizon: [[0, 1]]}]");
    SiteCatalogue places = scenario.first().stations().places();

    assertThat(Math.toDegrees(places.horizons().get(0).elevation(Math.PI / 4)))
        .isCloseTo(12.5, within(1e-9));
    assertThat(Math.toDegrees(places.horizons().get(1).elevation(0))).isCloseTo(1, within(1e-9));
    assertThat(places.sites().maskDeg()).containsExactly(7, 0);
    assertThat(scenario.warnings()).isEmpty();
  }

  @Test
  void featureIsNamedByItsIdAndHasNoHeightOfZero() throws IOException {
    SiteCatalogue sites =
        files()
            .read(
                utf8(FEATURE.formatted("\"id\": \"Kiruna\"")),
                ONE_ORBIT + "sites: [{file: f, height_m: 400}]")
            .first()
            .sites();

    assertThat(sites.names()).containsExactly("Kiruna");
    assertThat(sites.sites().heightM()).containsExactly(400);
  }

  @Test
  void kmzGivesItsMainAndLinkedDocumentsAndNamesTheRest() throws IOException {
    String point =
        "<Placemark><name>%s</name><Point><altitudeMode>%s</altitudeMode><coordinates>1,2,30</coordinates></Point></Placemark>";
    Scenario scenario =
        files()
            .sites(
                zip(
                    "old.kml",
                    "<kml/>",
                    "files/b.kml",
                    "<kml>" + point.formatted("b", "clampToGround") + "</kml>",
                    "doc.kml",
                    "<kml>"
                        + point.formatted("a", "absolute")
                        + "<NetworkLink><Link><href>files/b.kml</href></Link></NetworkLink>"
                        + "&lt;".repeat(150_000)
                        + "</kml>"));

    assertThat(scenario.first().sites().names()).containsExactly("a", "b");
    assertThat(scenario.first().sites().sites().heightM()).containsExactly(30, 0);
    assertThat(scenario.warnings())
        .anyMatch(warning -> warning.contains("does not link to 'old.kml'"));
  }

  @Test
  void parquetKeepsUuidsAndUnsignedNumbers() throws IOException, SQLException {
    String id = "f81d4fae-7dec-11d0-a765-00a0c91e6bf6";
    SiteCatalogue sites =
        files()
            .sites(
                files()
                    .parquet(
                        "select '"
                            + id
                            + "'::uuid as name, 1 lat, 2 lon, 3000000000::uinteger as weight"))
            .first()
            .sites();

    assertThat(sites.names()).containsExactly(id);
    assertThat(sites.sites().weight()).containsExactly(3e9);
  }

  @Test
  void cellOfParquetMayHaveTheBytesOfExcelsLongestText() throws IOException, SQLException {
    String query = "select repeat('%s', %s) as name, 1 lat, 2 lon";
    byte[] longest = files().parquet(query.formatted("€", 32_767));
    byte[] tooLong = files().parquet(query.formatted("x", 98_302));

    assertThat(files().sites(longest).first().sites().names()).containsExactly("€".repeat(32_767));
    assertThatThrownBy(() -> files().sites(tooLong)).hasMessageContaining("over the limit");
  }

  @Test
  void textThatOutgrowsItsSmallFileIsRefused() {
    assertThatThrownBy(
            () ->
                files().sites(files().parquet("select repeat('x', 200000) as name, 1 lat, 2 lon")))
        .hasMessageContaining("limit of 32767");
    assertThatThrownBy(
            () ->
                files()
                    .sites(
                        files()
                            .parquet(
                                "select repeat('x', 30000) as name, 1 lat, 2 lon from range(9000)")))
        .hasMessageContaining("limit of 256 MB");
    assertThatThrownBy(() -> files().sites("[".repeat(5000)))
        .hasMessageContaining("nested past the limit");
  }

  @Test
  void elementSetIsTheSameFromEveryFormatOfTable() throws IOException, SQLException {
    OrbitDefinition clean = origin(utf8(LINE_1 + "\n" + LINE_2));
    byte[] omm =
        files()
            .parquet(
                "select 'OWN' OBJECT_NAME, timestamp '2026-03-29' EPOCH, 15.05 MEAN_MOTION, 0.001 ECCENTRICITY, 97.6 INCLINATION,"
                    + " 10 RA_OF_ASC_NODE, 90 ARG_OF_PERICENTER, 0 MEAN_ANOMALY, 0.0001 BSTAR, 6929.643 SEMIMAJOR_AXIS");

    assertThat(origin(omm)).isEqualTo(clean);
    assertThat(files().satellites(omm).warnings()).isEmpty();
    assertThat(origin(utf8("Name;TLE Line 1;TLE Line 2\nOWN;" + LINE_1 + ";" + LINE_2)))
        .isEqualTo(clean);
    assertThat(origin(utf8("name,tle\nOWN,\"" + LINE_1 + "\n" + LINE_2 + "\""))).isEqualTo(clean);
    assertThat(origin(files().parquet("select '" + LINE_1 + "' line1, '" + LINE_2 + "' line2")))
        .isEqualTo(clean);
  }

  private OrbitDefinition origin(byte[] file) throws IOException {
    return files().satellites(file).first().constellation().get(0).satellite().origin();
  }

  @Test
  void negativeAzimuthInThePlacesOwnHorizonsIsReportedOnce() throws IOException {
    String place = "{'lat': 1, 'lon': 2, 'horizon': [[-90, 5], [90, 20]]}".replace('\'', '"');

    assertThat(files().sites("[" + place + ", / " + place + "]").warnings())
        .singleElement()
        .asString()
        .contains("f:1: the azimuth -90 is taken as west of north");
  }

  @Test
  void totalIsNoSiteInAnyFormat() throws IOException, SQLException {
    byte[] parquet =
        files().parquet("from (values ('A', 1, 2), ('Total', 1, 2)) t(name, lat, lon)");
    byte[] json =
        utf8(
            "[{'name': 'A', 'lat': 1, 'lon': 2}, {'name': 'Total', 'lat': 1, 'lon': 2}]"
                .replace('\'', '"'));
    for (byte[] table : List.of(parquet, json)) {
      Scenario scenario = files().sites(table);

      assertThat(scenario.first().sites().names()).containsExactly("A");
      assertThat(scenario.warnings())
          .singleElement()
          .asString()
          .contains("'Total' is not taken as data");
    }
  }
}
