package org.orbitsweep.jobs.scenario.satellites;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.jobs.input.Damage;
import org.orbitsweep.jobs.input.Samples;
import org.orbitsweep.jobs.input.sites.Region;
import org.orbitsweep.jobs.input.sites.Site;
import org.orbitsweep.jobs.input.sites.SiteFile;
import org.orbitsweep.jobs.input.text.InputFile;

/** A valid file that is spoilt at random gives a result or a located message. */
class DamagedFilesTest {
  private static final Window WINDOW =
      new Window(Instant.parse("2026-04-01T00:05:00Z"), 600_000_000, LeapSeconds.BUILT_IN);
  private static final List<String> SATELLITES =
      List.of(
          Samples.TLE,
          Samples.OMM,
          Samples.ommKvn(),
          Samples.ommXml(),
          Samples.ommJson(),
          Samples.ORBITS,
          Samples.oemKvn(),
          Samples.oemXml(),
          Samples.sp3());
  private static final List<String> SITES =
      List.of(
          Samples.SITES,
          Samples.POINTS,
          "A title\nLat; Lon; Alt (ft)\n23°12'36\" S; \"45,86 W\"; 1.234,5\n");
  private static final String REGION =
      """
      {"type": "Feature", "properties": {"n": "A"}, "geometry": {"type": "Polygon", "coordinates":
        [[[170, 0], [-170, 5], [-175, 9], [171, 80], [170, 0]], [[172, 5], [173, 5], [172, 6]]]}}
      """;

  private static InputFile damaged(String text, long seed) {
    byte[] bytes = text.getBytes(seed % 10 == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    return new InputFile("f", Damage.of(seed % 23 == 0 ? Samples.gzip(bytes) : bytes, seed));
  }

  @Property(tries = 300, seed = "75")
  void satelliteFileIsReadOrRefusedWithItsLine(@ForAll long seed) {
    for (String text : SATELLITES) {
      Damage.assertReadOrLocated(
          () -> SatelliteFile.read(damaged(text, seed), WINDOW, warning -> {}));
    }
  }

  @Property(tries = 500, seed = "76")
  void siteFileIsReadOrRefusedWithItsLine(@ForAll long seed) {
    Site defaults = new Site(null, 0, 0, 0, 1, 0);
    for (String text : SITES) {
      Damage.assertReadOrLocated(
          () ->
              SiteFile.read(
                  damaged(text, seed),
                  defaults,
                  Ellipsoid.WGS84,
                  List.of("weight"),
                  warning -> {},
                  (site, row) -> {}));
    }
  }

  @Property(tries = 500, seed = "77")
  void regionIsReadOrRefusedWithItsLine(@ForAll long seed) {
    Damage.assertReadOrLocated(
        () ->
            Region.read(damaged(REGION, seed), Optional.empty(), Optional.empty(), warning -> {})
                .ifPresent(region -> region.groupAt(region.bounds().southDeg(), 172)));
  }
}
