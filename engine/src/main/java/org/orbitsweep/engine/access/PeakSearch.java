package org.orbitsweep.engine.access;

import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.arcs.ArcBounds;
import org.orbitsweep.engine.simd.footprint.TileDirections;
import org.orbitsweep.engine.simd.passes.SightBatch;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.LaneIntervals;

/**
 * Finds each site's highest peak, so that the passes need not find their own. An arc can beat a
 * site's highest peak so far only if its ground track comes near enough, which few do once the site
 * has had some passes. Only those pairs are solved again. The mask must be the only condition.
 */
final class PeakSearch implements IntervalSink {
  private final Arcs arcs;
  private final SightBatch batch;
  private final PairSolver solver;
  private final int[] chosen = new int[Tiling.LARGEST];

  /** By site, encoded as {@link PassBuffer#peak(int)}. */
  private double[] peaks = new double[0];

  /** By site, the tangent of the greatest angle from its radius at which a peak would be higher. */
  private final double[] tanZenith = new double[Tiling.LARGEST];

  private double tanTilt;

  PeakSearch(Arcs arcs, Environment environment, Conditions conditions, Kernels kernels) {
    this.arcs = arcs;
    batch = new SightBatch(environment.shape().leastCurvatureRadius(), kernels.rows());
    solver = new PairSolver(kernels, batch, arcs, conditions, environment, this);
  }

  /**
   * Starts on a tile, with its sites' highest peaks so far, which {@link #finish} leaves raised.
   */
  void begin(Tile tile, double[] highest) {
    peaks = highest;
    // The tilt is so small that this is a close upper bound.
    tanTilt = 1.01 * tile.greatestTilt;
    for (int site = 0; site < tile.size(); site++) {
      setZenithAngle(site);
    }
  }

  private void setZenithAngle(int site) {
    double peak = peaks[site];
    double tangent = PassBuffer.cosine(peak) / PassBuffer.sine(peak);
    tanZenith[site] =
        peak > 0 && tangent * tanTilt < 1
            ? (tangent + tanTilt) / (1 - tangent * tanTilt)
            : Double.MAX_VALUE;
  }

  /**
   * Takes the sites that may see an arc. A site at radius R, and at an angle γ from a satellite at
   * radius r, sees it at an angle from its radius whose tangent is sin γ / (cos γ − R/r).
   */
  void pair(int arc, Tile tile, int[] sites, int count) {
    double[] bounds = arcs.bounds();
    int at = arc * ArcBounds.SIZE;
    double normalX = bounds[at + ArcBounds.NORMAL];
    double normalY = bounds[at + ArcBounds.NORMAL + 1];
    double normalZ = bounds[at + ArcBounds.NORMAL + 2];
    double band = bounds[at + ArcBounds.SIN_BAND] + Footprints.SLACK;
    double rise = 1 - tile.extent.leastRadius() * bounds[at + ArcBounds.INVERSE_MAX_RADIUS];
    TileDirections directions = tile.directions;
    int kept = 0;
    for (int k = 0; k < count; k++) {
      int site = sites[k];
      double across = Math.abs(directions.dot(site, normalX, normalY, normalZ)) - band;
      chosen[kept] = site;
      kept += across > Math.abs(rise) * tanZenith[site] ? 0 : 1;
    }
    solver.pair(arc, 0, tile, chosen, kept);
  }

  void finish() {
    solver.flush();
  }

  @Override
  public PassDetail detail() {
    return PassDetail.PEAKS;
  }

  @Override
  public void add(int arc, int sensorTag, LaneIntervals intervals, int first, int end) {
    double middle = arcs.middle(arc);
    double half = arcs.half(arc);
    for (int k = first; k < end; k++) {
      int lane = intervals.lane(k);
      int site = batch.site(lane);
      double peak = batch.peakAt(lane, intervals.highest(k));
      if (peak > peaks[site]
          && PassAssembler.micros(middle, half, intervals.from(k))
              < PassAssembler.micros(middle, half, intervals.to(k))) {
        peaks[site] = peak;
        setZenithAngle(site);
      }
    }
  }
}
