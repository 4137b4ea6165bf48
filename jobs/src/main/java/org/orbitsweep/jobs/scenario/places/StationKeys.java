package org.orbitsweep.jobs.scenario.places;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.link.Receiver;
import org.orbitsweep.engine.link.atmosphere.Sky;
import org.orbitsweep.engine.model.SiteCatalogue;
import org.orbitsweep.engine.model.StationCatalogue;
import org.orbitsweep.engine.propagation.ServiceIntervals;
import org.orbitsweep.engine.visibility.Outages;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.sites.Site;
import org.orbitsweep.jobs.input.table.TableRow;
import org.orbitsweep.jobs.scenario.files.FileKeys;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.links.ReceiverKeys;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Pairs;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;

/** The entries of {@code stations}. Beside a file, a station's keys fill its empty cells. */
public final class StationKeys {
  private static final Range ANTENNA_COUNT = new Range(1, 10_000, "Give the number of antennas.");

  private static final Key<Double> MASK =
      Key.of("min_elevation_deg", Types.number(Site.ELEVATION), "0");
  public static final Key<Integer> ANTENNAS = Key.of("antennas", Types.integer(ANTENNA_COUNT), "1");
  private static final Key<List<List<Instant>>> OUTAGES =
      Key.of(
          "outages", Pairs.of("an outage", Key.of("start", Types.TIME), Key.of("end", Types.TIME)));

  public static final Layout LAYOUT =
      PlaceKeys.LAYOUT.with(Layout.of(MASK, ANTENNAS, OUTAGES)).with(ReceiverKeys.LAYOUT);

  /** The keys that do not say where a station is or what it is called, and so may be swept. */
  public static final List<String> SWEPT_KEYS =
      Layout.of(MASK, HorizonKeys.HORIZON, ClearProbabilities.KEY, ANTENNAS, OUTAGES)
          .with(ReceiverKeys.LAYOUT)
          .names();

  /** The stations, and by id the line that gives each. */
  public record Stations(StationCatalogue catalogue, List<SourceLine> origins) {
    public static final Stations NONE = new Stations(StationCatalogue.NONE, List.of());
  }

  private final Window window;
  private final Ellipsoid shape;
  private final ReceiverKeys receiverKeys;
  private final Inputs inputs;

  private final PlaceCollector places = new PlaceCollector("stations", InputLimits.STATIONS);
  private final IntStream.Builder antennas = IntStream.builder();
  private final List<Receiver> receivers = new ArrayList<>();
  private final List<SourceLine> origins = new ArrayList<>();
  private final Map<Integer, Outages> outages = new HashMap<>();

  public StationKeys(Window window, Ellipsoid shape, ReceiverKeys receiverKeys, Inputs inputs) {
    this.window = window;
    this.shape = shape;
    this.receiverKeys = receiverKeys;
    this.inputs = inputs;
  }

  public Stations read(List<Section> entries, Sky sky) {
    entries.forEach(this::readEntry);
    return new Stations(
        new StationCatalogue(
            places.build(List.of()).withOutages(outages),
            antennas.build().toArray(),
            List.copyOf(receivers),
            sky),
        origins);
  }

  private void readEntry(Section entry) {
    int first = places.size();
    Key<?> source = entry.oneOf(PlaceKeys.LATITUDE, FileKeys.FILE);
    Site place = PlaceKeys.read(entry, source, 1, entry.get(MASK));
    int antennaCount = entry.get(ANTENNAS);
    if (entry.has(FileKeys.FILE)) {
      PlaceKeys.readFile(
          entry,
          place,
          shape,
          Stream.concat(Stream.of(ANTENNAS.name()), receiverKeys.columnNames().stream()).toList(),
          places,
          inputs,
          (site, row) ->
              add(
                  site,
                  antennas(row, antennaCount),
                  receiverKeys.read(entry, site, row),
                  row.place()));
    } else {
      places.requireRoom(entry, source);
      add(place, antennaCount, receiverKeys.read(entry, place, null), entry.place(source));
    }
    places.finishEntry(entry, first, inputs);
    if (entry.has(OUTAGES)) {
      Outages ofEntry = outages(entry);
      IntStream.range(first, places.size()).forEach(station -> outages.put(station, ofEntry));
    }
  }

  private Outages outages(Section entry) {
    List<ServiceIntervals.Interval> intervals = new ArrayList<>();
    for (List<Instant> outage : entry.get(OUTAGES)) {
      long from = Math.round(window.secondsAt(outage.get(0)) * 1e6);
      long until = Math.round(window.secondsAt(outage.get(1)) * 1e6);
      if (until <= from) {
        throw entry.error(
            OUTAGES,
            "has one from %s to %s, which does not end after it starts. Write each as [start, end]."
                .formatted(outage.get(0), outage.get(1)));
      }
      intervals.add(new ServiceIntervals.Interval(from, until));
    }
    if (!intervals.isEmpty()
        && intervals.stream()
            .allMatch(outage -> outage.until() <= 0 || outage.from() >= window.micros())) {
      entry.warn(OUTAGES, "all lie outside the window, and cut nothing. Check their dates.");
    }
    return new Outages(intervals);
  }

  private static int antennas(TableRow row, int fallback) {
    double count = row.number(ANTENNAS.name(), ANTENNA_COUNT, fallback);
    if (count != Math.rint(count)) {
      throw row.place()
          .error("antennas " + Range.plain(count) + " is not a whole number. Round it.");
    }
    return (int) count;
  }

  private void add(Site site, int antennaCount, Receiver receiver, SourceLine origin) {
    places.add(site, SiteCatalogue.NO_GROUP);
    antennas.add(antennaCount);
    receivers.add(receiver);
    origins.add(origin);
  }
}
