package org.orbitsweep.engine.analysis.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.PassSearch;
import org.orbitsweep.engine.access.Tile;

/** The links from some terminals to the satellites in view of them, as the pass search finds. */
final class GroundLinks {
  private record InView(int satellite, long start, long end) {}

  private final Terminals terminals;
  private final PassSearch search;

  /** By terminal, for the present slab. */
  private final List<List<InView>> inView;

  /** By terminal, where its links begin at the present sample. One more at the end. */
  final int[] offset;

  int[] satellite = new int[0];

  /** As in {@link PathCost}. */
  double[] cost = new double[0];

  /** Takes a search over the terminals' tiles. */
  GroundLinks(Terminals terminals, PassSearch search) {
    this.terminals = terminals;
    this.search = search;
    inView = Stream.<List<InView>>generate(ArrayList::new).limit(terminals.size()).toList();
    offset = new int[terminals.size() + 1];
  }

  /** Searches a slab that is later than the last. */
  void enter(int slab) {
    inView.forEach(List::clear);
    search.skipTo(slab);
    int first = 0;
    int count = 0;
    for (Tile tile : terminals.tiles()) {
      PassBuffer passes = search.next();
      for (int pass = 0; pass < passes.size(); pass++) {
        if (passes.covers(pass)) {
          inView
              .get(first + passes.site(pass))
              .add(new InView(passes.satellite(pass), passes.start(pass), passes.end(pass)));
          count++;
        }
      }
      first += tile.size();
    }
    if (satellite.length < count) {
      satellite = new int[count];
      cost = new double[count];
    }
  }

  /** Finds the links at a time within the slab. */
  void moveTo(long micros, SatellitePositions positions) {
    int count = 0;
    for (int terminal = 0; terminal < terminals.size(); terminal++) {
      for (InView pass : inView.get(terminal)) {
        if (pass.start <= micros && micros < pass.end && positions.flies(pass.satellite)) {
          satellite[count] = pass.satellite;
          cost[count++] =
              PathCost.ofLink(
                  positions.distance(pass.satellite, terminals.positions().get(terminal)));
        }
      }
      offset[terminal + 1] = count;
    }
  }
}
