package org.orbitsweep.jobs.scenario.places;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.jobs.input.sites.InlineHorizon;
import org.orbitsweep.jobs.input.sites.Site;
import org.orbitsweep.jobs.input.sites.SiteFile;
import org.orbitsweep.jobs.input.table.TableRow;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Selection;
import org.orbitsweep.jobs.scenario.files.FileKeys;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.files.SelectKey;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;

/** The keys that sites and stations share: one place, or a file of places. */
final class PlaceKeys {
  static final Key<String> NAME = Key.of("name", Types.TEXT);
  static final Key<Double> LATITUDE = Key.of("lat_deg", Types.number(Site.LATITUDE));
  private static final Key<Double> LONGITUDE = Key.of("lon_deg", Types.number(Site.LONGITUDE));
  private static final Key<Double> HEIGHT = Key.of("height_m", Types.number(Site.HEIGHT), "0");

  static final Layout LAYOUT =
      Layout.of(
              NAME,
              LATITUDE,
              LONGITUDE,
              HEIGHT,
              HorizonKeys.HORIZON,
              ClearProbabilities.KEY,
              SelectKey.SELECT)
          .with(FileKeys.LAYOUT);

  private PlaceKeys() {}

  /**
   * The entry's place, or else the values that hold for all the places of its file or grid.
   *
   * @param source the one key that tells where its places come from
   */
  static Site read(Section entry, Key<?> source, double weight, double maskDeg) {
    if (!entry.has(LATITUDE)) {
      entry.forbid("a " + source.name(), LONGITUDE);
    }
    if (!entry.has(FileKeys.FILE)) {
      entry.forbid("anything but a file", FileKeys.ENCODING, SelectKey.SELECT);
    }
    return new Site(
        entry.find(NAME).orElse(null),
        entry.find(LATITUDE).orElse(0.0),
        entry.has(LATITUDE) ? entry.get(LONGITUDE) : 0,
        entry.get(HEIGHT),
        weight,
        maskDeg);
  }

  /** Emits each place in the entry's file that {@code select} keeps, with the place's row. */
  static void readFile(
      Section entry,
      Site defaults,
      Ellipsoid shape,
      List<String> moreColumns,
      PlaceCollector collector,
      Inputs inputs,
      BiConsumer<Site, TableRow> places) {
    int before = collector.size();
    InputFile file = FileKeys.open(entry, inputs);
    Optional<Selection> selection = FileKeys.selection(entry);
    if (selection.isEmpty() && SiteFile.holdsMoreThan(file, collector.room())) {
      throw collector.overLimit(entry, FileKeys.FILE);
    }
    InlineHorizon horizons = new InlineHorizon(inputs::warn);
    SiteFile.read(
        file,
        defaults,
        shape,
        Stream.concat(moreColumns.stream(), Stream.of(ClearProbabilities.KEY.name())).toList(),
        inputs::warn,
        (site, row) -> {
          if (selection.isEmpty() || selection.get().matches(row.text("name").orElse(""))) {
            collector.requireRoom(entry, FileKeys.FILE);
            places.accept(site, row);
            collector.addClearProbabilityOfLast(row);
            horizons.of(row).ifPresent(collector::addHorizonOfLast);
          }
        });
    selection.ifPresent(terms -> terms.requireEveryTermMatched("name", file.name()));
    if (collector.size() == before) {
      throw entry.error(FileKeys.FILE, "holds no site. Add rows under its header, or points.");
    }
  }
}
