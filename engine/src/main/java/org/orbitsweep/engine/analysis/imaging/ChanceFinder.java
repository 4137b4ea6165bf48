package org.orbitsweep.engine.analysis.imaging;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.analysis.StageSearch;
import org.orbitsweep.engine.interval.TimeSpans;
import org.orbitsweep.engine.propagation.Arcs;

/** Cuts the passes of some satellites down to the chances that they give a deck's requests. */
final class ChanceFinder implements StageSearch.Visitor {
  private final Deck deck;
  private final int periods;

  // By site.
  private final long[] opens;
  private final long[] closes;

  // By satellite of the search.
  private final List<List<String>> sensorNames;
  private final List<ChanceList> chances;
  private final List<PathKeeper> paths;

  private final @Nullable EclipseSpans eclipses;

  /** Takes the names of each satellite's sensors, and null if no eclipses are wanted. */
  ChanceFinder(Deck deck, List<List<String>> sensorNames, @Nullable EclipseSpans eclipses) {
    this.deck = deck;
    this.sensorNames = sensorNames;
    this.eclipses = eclipses;
    periods = deck.periods();
    opens = IntStream.range(0, deck.terms().size()).mapToLong(deck::opens).toArray();
    closes = IntStream.range(0, deck.terms().size()).mapToLong(deck::closes).toArray();
    chances = Stream.generate(ChanceList::new).limit(sensorNames.size()).toList();
    paths = Stream.generate(PathKeeper::new).limit(sensorNames.size()).toList();
  }

  @Override
  public void visit(PassBuffer found, Tile tile) {
    for (int pass = 0; pass < found.size(); pass++) {
      int site = tile.siteId(found.site(pass));
      int satellite = found.satellite(pass);
      long from = Math.max(found.start(pass), opens[site]);
      long until = Math.min(found.end(pass), closes[site]);
      if (from <= until) {
        paths.get(satellite).want(from, until);
        if (found.isWhole(pass) && suits(satellite, found.sensor(pass), site)) {
          addByPeriod(satellite, found.sensor(pass), site, from, until - deck.imagingMicros(site));
        }
      }
    }
  }

  private boolean suits(int satellite, int sensor, int site) {
    String wanted = deck.terms().get(site).sensor();
    List<String> names = sensorNames.get(satellite);
    return wanted == null || (!names.isEmpty() && wanted.equals(names.get(sensor)));
  }

  private void addByPeriod(int satellite, int sensor, int site, long earliest, long latest) {
    long length = deck.rules().periodMicros();
    for (long period = earliest / length; period < periods && period * length <= latest; period++) {
      chances
          .get(satellite)
          .add(
              (int) (period + (long) site * periods),
              sensor,
              Math.max(earliest, period * length),
              Math.min(latest, (period + 1) * length - 1));
    }
  }

  @Override
  public void endSlab(Arcs arcs) {
    for (int arc = 0; arc < arcs.size(); arc++) {
      paths.get(arcs.satellite(arc)).offer(arcs, arc);
    }
    paths.forEach(PathKeeper::endSlab);
    if (eclipses != null) {
      eclipses.search(arcs);
    }
  }

  List<SatelliteChances> finish() {
    List<TimeSpans> dark =
        eclipses == null ? Collections.nCopies(paths.size(), TimeSpans.NONE) : eclipses.finish();
    return IntStream.range(0, paths.size())
        .mapToObj(
            k -> new SatelliteChances(chances.get(k).drain(), paths.get(k).build(), dark.get(k)))
        .toList();
  }
}
