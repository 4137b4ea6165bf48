package org.orbitsweep.engine.coverage;

import java.util.Arrays;
import org.orbitsweep.engine.access.HighestElevations;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.simd.AngleKernel;
import org.orbitsweep.engine.simd.Kernels;

/** The statistics of the sites of one tile. It must be given every slab, in order. */
public final class TileStatistics {
  private final Window window;
  private final AngleKernel angles;
  private final CoverageFold[] coverage;
  private final ElevationFold[] elevation;
  private final DopFold[] dop;

  /** A site counts as covered while at least {@code minSatellites} are in view. */
  public TileStatistics(int sites, int minSatellites, Window window, AngleKernel angles) {
    this.angles = angles;
    this.window = window;
    coverage = new CoverageFold[sites];
    elevation = new ElevationFold[sites];
    Arrays.setAll(coverage, site -> new CoverageFold(minSatellites));
    Arrays.setAll(elevation, site -> new ElevationFold());
    dop = new DopFold[sites];
    Arrays.setAll(dop, site -> new DopFold());
  }

  public void add(Sightings sightings, EdgeSorter sorter) {
    int[] starts = sorter.sort(sightings.edges, sightings.size, coverage.length);
    long length = window.slabEnd(sightings.slab) - window.slabStart(sightings.slab);
    if (sightings.directions.length > 0) {
      Directions.fold(sightings.directions, sightings.directionSamples, dop);
    }

    for (int site = 0; site < coverage.length; site++) {
      coverage[site].addPasses(sightings.passCounts[site], sightings.peaks[site]);
      coverage[site].addSlab(sightings.edges, starts[site], starts[site + 1], length);
    }
    if (sightings.elevations.length > 0) {
      addElevations(sightings.elevations, sightings.elevations.length / elevation.length);
    }
  }

  private void addElevations(double[] highest, int samples) {
    double[] degrees = new double[samples + Kernels.MAX_LANES];
    double[] cosines = new double[degrees.length];
    for (int site = 0; site < elevation.length; site++) {
      int seen = 0;
      for (int k = site * samples; k < (site + 1) * samples; k++) {
        if (highest[k] != HighestElevations.NONE) {
          degrees[seen] = PassBuffer.sine(highest[k]);
          cosines[seen++] = PassBuffer.cosine(highest[k]);
        }
      }
      angles.atan2Degrees(degrees, cosines, 0, degrees, seen);
      for (int k = 0; k < seen; k++) {
        elevation[site].add(degrees[k]);
      }
    }
  }

  /** A site's coverage, after the last slab. */
  public Coverage coverage(int site) {
    return coverage[site].finish(window.micros());
  }

  public DopFold dop(int site) {
    return dop[site];
  }

  public ElevationFold elevation(int site) {
    return elevation[site];
  }
}
