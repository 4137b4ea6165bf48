package org.orbitsweep.engine.analysis.ensemble;

import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.interval.Roots;

/**
 * When, in a revolution, the footprint's edge cuts a parallel: some of its stations then see the
 * satellite and some do not, and only then can a pass begin there. Times are seconds since the
 * searched window's start.
 */
final class ParallelCrossings {
  private static final int NEAREST = 1;
  private static final int FARTHEST = -1;

  private final Revolution revolution;
  private final double sinElevation;

  /** The spans in which the edge cuts the parallel. */
  final Intervals spans = new Intervals();

  /**
   * The times at which a station has the satellite at its zenith, or nearer to it than its
   * neighbours do: where the track crosses the parallel, and where it turns.
   */
  final double[] overhead = new double[3];

  int overheadCount;

  /** For each node, a range in metres beyond which no station sees the satellite. */
  private final double[] farthestSight;

  /** The start of the span that is under way, or NaN. */
  private double opened;

  /** Takes the sine of the elevation at the footprint's edge. */
  ParallelCrossings(Revolution revolution, double sinElevation) {
    this.revolution = revolution;
    this.sinElevation = sinElevation;
    farthestSight = new double[revolution.times.length];
    for (int k = 0; k < farthestSight.length; k++) {
      double fromAxis = revolution.fromAxis[k];
      double z = revolution.z[k];
      double radius = Math.sqrt(fromAxis * fromAxis + z * z);
      // No station is nearer the centre than the pole, nor is its vertical tilted by more than the
      // flattening.
      double sine = Math.max(-1, sinElevation - 2 * revolution.shape.flattening());
      double ground = revolution.shape.equatorialRadius() * (1 - revolution.shape.flattening());
      farthestSight[k] =
          Math.sqrt(radius * radius - ground * ground * (1 - sine * sine)) - ground * sine + 1e3;
    }
  }

  void find(Parallel parallel) {
    double[] times = revolution.times;
    spans.clear();
    overhead[0] = revolution.apexTime;
    overheadCount = 1;
    int seenBefore = seenBy(parallel, 0);
    opened = seenBefore == 1 ? times[0] : Double.NaN;
    double northBefore = revolution.northOf(parallel, 0);
    for (int k = 1; k < times.length; k++) {
      double north = revolution.northOf(parallel, k);
      int seen = Math.abs(north) > farthestSight[k] ? 0 : seenBy(parallel, k);
      if ((north > 0) != (northBefore > 0)) {
        double t = times[k] - (times[k] - times[k - 1]) * north / (north - northBefore);
        addOverhead(parallel, k, t, seen + seenBefore == 0);
      }
      if (seen != seenBefore) {
        change(parallel, seenBefore, seen, times[k - 1], times[k]);
      }
      seenBefore = seen;
      northBefore = north;
    }
    if (!Double.isNaN(opened)) {
      spans.add(opened, times[times.length - 1]);
    }
  }

  /**
   * How many of the nearest and the farthest station of the parallel see the satellite at a node.
   */
  private int seenBy(Parallel parallel, int node) {
    double fromAxis = revolution.fromAxis[node];
    double z = revolution.z[node];
    return margin(parallel, NEAREST, fromAxis, z) <= 0
        ? 0
        : margin(parallel, FARTHEST, fromAxis, z) <= 0 ? 1 : 2;
  }

  private void addOverhead(
      Parallel parallel, int node, double estimate, boolean unseenAtBothNodes) {
    double t = estimate;
    if (unseenAtBothNodes) {
      // A small footprint has crossed the parallel between the two nodes.
      double before = revolution.times[node - 1];
      double after = revolution.times[node];
      t = Roots.between(time -> north(parallel, time), before, after);
      change(parallel, 0, 1, before, t);
      change(parallel, 1, 0, t, after);
    }
    if (overheadCount < overhead.length) {
      overhead[overheadCount++] = t;
    }
  }

  /** Opens or closes a span for each step of {@link #seenBy} between two times. */
  private void change(Parallel parallel, int from, int to, double earlier, double later) {
    int step = Integer.signum(to - from);
    for (int seen = from; seen != to; seen += step) {
      int station = Math.max(seen, seen + step) == 1 ? NEAREST : FARTHEST;
      double t = Roots.between(time -> marginAt(parallel, station, time), earlier, later);
      if (seen == 1) {
        spans.add(opened, t);
      }
      opened = seen == 1 ? Double.NaN : t;
    }
  }

  private double north(Parallel parallel, double t) {
    EarthFixedPath path = revolution.path;
    path.moveTo(t);
    return parallel.cos() * (path.z - parallel.centreZ())
        - parallel.sin() * Math.sqrt(path.x * path.x + path.y * path.y);
  }

  private double marginAt(Parallel parallel, int station, double t) {
    EarthFixedPath path = revolution.path;
    path.moveTo(t);
    return margin(parallel, station, Math.sqrt(path.x * path.x + path.y * path.y), path.z);
  }

  /**
   * In metres, and positive if the station on the satellite's meridian, or on the opposite one,
   * sees it.
   */
  private double margin(Parallel parallel, int station, double fromAxis, double z) {
    return station * parallel.cos() * fromAxis
        + parallel.sin() * (z - parallel.centreZ())
        - parallel.leastAlongVertical(fromAxis, z, sinElevation);
  }
}
