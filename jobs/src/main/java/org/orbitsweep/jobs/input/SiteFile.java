package org.orbitsweep.jobs.input;

import java.util.List;
import java.util.function.Consumer;

/** Sites from a CSV file. */
public final class SiteFile {
  private static final List<String> COLUMNS =
      List.of("name", "lat_deg", "lon_deg", "height_m", "weight", "min_elevation_deg");

  private SiteFile() {}

  /** Gives each site. An empty cell takes its value from {@code defaults}. */
  public static void read(
      InputFile file, Site defaults, Consumer<String> warnings, Consumer<Site> sites) {
    CsvTable.read(
        file,
        COLUMNS,
        List.of("lat_deg", "lon_deg"),
        warnings,
        row ->
            sites.accept(
                new Site(
                    row.text("name").orElse(defaults.name()),
                    row.number("lat_deg", Site.LATITUDE),
                    row.number("lon_deg", Site.LONGITUDE),
                    row.number("height_m", Site.HEIGHT, defaults.heightM()),
                    row.number("weight", Site.WEIGHT, defaults.weight()),
                    row.number("min_elevation_deg", Site.ELEVATION, defaults.maskDeg()))));
  }
}
