package org.orbitsweep.jobs.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.sites.Site;
import org.orbitsweep.jobs.input.sites.SiteFile;
import org.orbitsweep.jobs.input.text.InputFile;

/** The entries of {@code sites}. Beside a file or a grid, a site's keys hold for all its sites. */
final class SiteKeys {
  private static final Key<String> NAME = Key.of("name", Types.TEXT);
  private static final Key<Double> LATITUDE = Key.of("lat_deg", Types.number(Site.LATITUDE));
  private static final Key<Double> LONGITUDE = Key.of("lon_deg", Types.number(Site.LONGITUDE));
  private static final Key<Double> HEIGHT = Key.of("height_m", Types.number(Site.HEIGHT), "0");
  private static final Key<Double> WEIGHT = Key.of("weight", Types.number(Site.WEIGHT), "1");
  private static final Key<Double> MASK = Key.of("min_elevation_deg", Types.number(Site.ELEVATION));
  private static final Key<String> FILE = FileKeys.FILE;
  private static final Key<Section> GRID = Key.of("grid", GridKeys.LAYOUT);

  static final Layout LAYOUT =
      Layout.of(NAME, LATITUDE, LONGITUDE, HEIGHT, WEIGHT, MASK, GRID)
          .with(FileKeys.LAYOUT)
          .with(Layout.of(HorizonKeys.HORIZON));

  private final Ellipsoid shape;
  private final Inputs inputs;
  private final Sites.Builder sites = new Sites.Builder();
  private final List<String> names = new ArrayList<>();

  SiteKeys(Ellipsoid shape, Inputs inputs) {
    this.shape = shape;
    this.inputs = inputs;
  }

  void read(Section entry) {
    Key<?> source = entry.oneOf(LATITUDE, FILE, GRID);
    if (!entry.has(LATITUDE)) {
      entry.forbid("a " + source.name(), LONGITUDE);
    }
    if (!entry.has(FILE)) {
      entry.forbid("anything but a file", FileKeys.ENCODING);
    }
    Site site =
        new Site(
            entry.find(NAME).orElse(null),
            entry.find(LATITUDE).orElse(0.0),
            entry.has(LATITUDE) ? entry.get(LONGITUDE) : 0,
            entry.get(HEIGHT),
            entry.get(WEIGHT),
            entry.find(MASK).orElse(Double.NaN));
    if (entry.has(FILE)) {
      readFile(entry, site);
    } else if (entry.has(GRID)) {
      GridKeys.read(
          entry.get(GRID),
          shape,
          InputLimits.SITES - names.size(),
          inputs,
          (lat, lon, area) ->
              add(
                  new Site(
                      site.name(),
                      lat,
                      lon,
                      site.heightM(),
                      area * site.weight(),
                      site.maskDeg())));
    } else {
      add(site);
    }
  }

  private void readFile(Section entry, Site defaults) {
    int before = names.size();
    InputFile file = FileKeys.open(entry, inputs);
    if (SiteFile.holdsMoreThan(file, InputLimits.SITES - before)) {
      throw tooMany(entry);
    }
    SiteFile.read(
        file,
        defaults,
        inputs::warn,
        site -> {
          if (names.size() >= InputLimits.SITES) {
            throw tooMany(entry);
          }
          add(site);
        });
    if (names.size() == before) {
      throw entry.error(FILE, "holds no site. Add rows under its header, or points.");
    }
  }

  private static BadInput tooMany(Section entry) {
    return entry.error(
        FILE, "takes the sites over the limit of " + InputLimits.SITES + ". Use fewer.");
  }

  private void add(Site site) {
    sites.add(site.latDeg(), site.lonDeg(), site.heightM(), site.weight(), site.maskDeg());
    names.add(Objects.requireNonNullElse(site.name(), ""));
  }

  Sites sites() {
    return sites.build();
  }

  List<String> names() {
    return names;
  }
}
