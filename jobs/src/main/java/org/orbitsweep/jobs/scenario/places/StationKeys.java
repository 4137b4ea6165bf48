package org.orbitsweep.jobs.scenario.places;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.model.SiteCatalogue;
import org.orbitsweep.engine.model.StationCatalogue;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.sites.Site;
import org.orbitsweep.jobs.input.table.TableRow;
import org.orbitsweep.jobs.scenario.files.FileKeys;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;

/** The entries of {@code stations}. Beside a file, a station's keys fill its empty cells. */
public final class StationKeys {
  private static final Range ANTENNA_COUNT = new Range(1, 10_000, "Give the number of antennas.");
  private static final Range DATA_RATE = new Range(0, 1e9, "Give it in megabits a second.");

  private static final Key<Double> MASK =
      Key.of("min_elevation_deg", Types.number(Site.ELEVATION), "0");
  public static final Key<Integer> ANTENNAS = Key.of("antennas", Types.integer(ANTENNA_COUNT), "1");
  private static final Key<Double> RATE = Key.of("rate_mbit_s", Types.number(DATA_RATE));

  public static final Layout LAYOUT = PlaceKeys.LAYOUT.with(Layout.of(MASK, ANTENNAS, RATE));

  private final PlaceCollector places = new PlaceCollector("stations", InputLimits.STATIONS);
  private final IntStream.Builder antennas = IntStream.builder();
  private final DoubleStream.Builder rates = DoubleStream.builder();

  private StationKeys() {}

  public static StationCatalogue read(List<Section> entries, Ellipsoid shape, Inputs inputs) {
    StationKeys keys = new StationKeys();
    entries.forEach(entry -> keys.readEntry(entry, shape, inputs));
    return new StationCatalogue(
        keys.places.build(List.of()),
        keys.antennas.build().toArray(),
        keys.rates.build().toArray());
  }

  private void readEntry(Section entry, Ellipsoid shape, Inputs inputs) {
    int first = places.size();
    Key<?> source = entry.oneOf(PlaceKeys.LATITUDE, FileKeys.FILE);
    Site place = PlaceKeys.read(entry, source, 1, entry.get(MASK));
    int antennaCount = entry.get(ANTENNAS);
    double rate = entry.find(RATE).orElse(Double.NaN);
    if (entry.has(FileKeys.FILE)) {
      PlaceKeys.readFile(
          entry,
          place,
          shape,
          List.of(ANTENNAS.name(), RATE.name()),
          places,
          inputs,
          (site, row) ->
              add(site, antennas(row, antennaCount), row.number(RATE.name(), DATA_RATE, rate)));
    } else {
      places.requireRoom(entry, source);
      add(place, antennaCount, rate);
    }
    places.addHorizon(entry, first, inputs);
  }

  private static int antennas(TableRow row, int fallback) {
    double count = row.number(ANTENNAS.name(), ANTENNA_COUNT, fallback);
    if (count != Math.rint(count)) {
      throw row.place()
          .error("antennas " + Range.plain(count) + " is not a whole number. Round it.");
    }
    return (int) count;
  }

  private void add(Site site, int antennaCount, double rateMbitPerSecond) {
    places.add(site, SiteCatalogue.NO_GROUP);
    antennas.add(antennaCount);
    rates.add(rateMbitPerSecond * 1e6);
  }
}
