package org.orbitsweep.jobs.tables;

import java.util.Arrays;
import org.orbitsweep.engine.access.Passes;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.simd.AngleKernel;
import org.orbitsweep.engine.simd.Kernels;

/** Passes as the table has them: a batch of columns in degrees, kilometres and UTC. */
public final class PassRows {
  private static final int CAPACITY = 512;

  final long[] design = new long[CAPACITY];
  final long[] satellite = new long[CAPACITY];
  final long[] site = new long[CAPACITY];
  final long[] start = new long[CAPACITY];
  final long[] end = new long[CAPACITY];
  final long[] peakTime = new long[CAPACITY];
  final long[] startClipped = new long[CAPACITY];
  final long[] endClipped = new long[CAPACITY];
  final double[] duration = new double[CAPACITY];
  final double[] peakRange = new double[CAPACITY];

  // Each angle's column holds the side opposite it until the arc tangent is taken.
  final double[] peakElevation = angles();
  final double[] startAzimuth = angles();
  final double[] endAzimuth = angles();
  private final double[] peakLevel = angles();
  private final double[] startNorth = angles();
  private final double[] endNorth = angles();

  private final Window window;
  private final int firstSatellite;
  private final AngleKernel kernel;

  /** Takes the id of the satellite that the passes count as 0. */
  public PassRows(int designId, int firstSatellite, Window window, AngleKernel kernel) {
    Arrays.fill(design, designId);
    this.firstSatellite = firstSatellite;
    this.window = window;
    this.kernel = kernel;
  }

  private static double[] angles() {
    return new double[CAPACITY + Kernels.MAX_LANES];
  }

  /** Writes those of a tile's passes that are over. */
  public void write(Passes passes, Tile tile, TableWriter<PassRows> writer) {
    for (int pass = 0; pass < passes.size; ) {
      int rows = 0;
      for (; pass < passes.size && rows < CAPACITY; pass++) {
        if (passes.isWhole(pass)) {
          set(rows++, passes, pass, tile);
        }
      }
      kernel.atan2Degrees(peakElevation, peakLevel, 0, peakElevation, rows);
      kernel.atan2Degrees(startAzimuth, startNorth, 360, startAzimuth, rows);
      kernel.atan2Degrees(endAzimuth, endNorth, 360, endAzimuth, rows);
      writer.add(this, rows);
    }
  }

  private void set(int row, Passes passes, int pass, Tile tile) {
    satellite[row] = (long) firstSatellite + passes.satellite[pass];
    site[row] = tile.siteId(passes.site[pass]);
    start[row] = window.utcMicros(passes.start[pass]);
    end[row] = window.utcMicros(passes.end[pass]);
    peakTime[row] = window.utcMicros(passes.peakTime[pass]);
    startClipped[row] = passes.start[pass] == 0 ? 1 : 0;
    endClipped[row] = passes.end[pass] == window.micros() ? 1 : 0;
    duration[row] = (passes.end[pass] - passes.start[pass]) / 1e6;
    peakRange[row] = Math.sqrt(passes.peakRangeSquared[pass]) / 1e3;
    peakElevation[row] = Passes.sine(passes.peak[pass]);
    peakLevel[row] = Passes.cosine(passes.peak[pass]);
    startAzimuth[row] = passes.startEast[pass];
    startNorth[row] = passes.startNorth[pass];
    endAzimuth[row] = passes.endEast[pass];
    endNorth[row] = passes.endNorth[pass];
  }
}
