package org.orbitsweep.engine.analysis.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.ColumnType;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.RowWriter;
import org.orbitsweep.engine.table.Table;

/** Writes the table {@code routes}, as a batch of all pairs for each sample. */
final class RouteRows {
  static final String FROM = "the site at one end, as in `sites`";
  static final String TO = "the site at the other end";

  static final Table<RouteRows> TABLE =
      new Table<>(
          "routes",
          List.of(
              Column.integers(
                  Id.DESIGN.column(), ColumnType.INT, Id.DESIGN.meaning(), rows -> rows.designId),
              Column.integers("from_site_id", ColumnType.INT, FROM, rows -> rows.from),
              Column.integers("to_site_id", ColumnType.INT, TO, rows -> rows.to),
              Column.integers("time", ColumnType.TIME, "the sample's", rows -> rows.time),
              Column.<RouteRows>reals(
                      "length_km",
                      "of the shortest chain of links. Null without one",
                      rows -> rows.lengthKm)
                  .orNull(),
              Column.<RouteRows>reals(
                      "rtt_ms",
                      "the round-trip time, 2 × length / c. Null without a route",
                      rows -> rows.roundTripMs)
                  .orNull(),
              Column.<RouteRows>integers(
                      "hops",
                      ColumnType.INT,
                      "the route's links, the two to its sites included. Null without a route",
                      rows -> rows.hops)
                  .orNull()));

  private final Window window;
  private final RowWriter<RouteRows> writer;
  private final long[] designId;
  private final long[] from;
  private final long[] to;
  private final long[] time;
  private final double[] lengthKm;
  private final double[] roundTripMs;
  private final long[] hops;

  RouteRows(Design design, int[] ends, RowWriter<RouteRows> writer) {
    this.writer = writer;
    window = design.window();
    int pairs = ends.length / 2;
    designId = new long[pairs];
    Arrays.fill(designId, design.id());
    from = IntStream.range(0, pairs).mapToLong(pair -> ends[2 * pair]).toArray();
    to = IntStream.range(0, pairs).mapToLong(pair -> ends[2 * pair + 1]).toArray();
    time = new long[pairs];
    lengthKm = new double[pairs];
    roundTripMs = new double[pairs];
    hops = new long[pairs];
  }

  void write(long micros, double[] costs) {
    Arrays.fill(time, window.utcMicros(micros));
    for (int pair = 0; pair < costs.length; pair++) {
      boolean isRouted = costs[pair] != PathCost.NO_PATH;
      double centimetres = isRouted ? (double) PathCost.centimetres(costs[pair]) : Double.NaN;
      lengthKm[pair] = centimetres / (1e3 * PathCost.UNITS_PER_METRE);
      roundTripMs[pair] = PathCost.roundTripMs(centimetres);
      hops[pair] = isRouted ? PathCost.links(costs[pair]) : Column.NO_INTEGER;
    }
    writer.add(this, costs.length, 0);
  }
}
