package org.orbitsweep.jobs.tables;

import static org.orbitsweep.jobs.tables.Column.integers;
import static org.orbitsweep.jobs.tables.Column.reals;
import static org.orbitsweep.jobs.tables.ColumnType.BOOLEAN;
import static org.orbitsweep.jobs.tables.ColumnType.INT;
import static org.orbitsweep.jobs.tables.ColumnType.TIME;

import java.util.Arrays;
import java.util.List;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.simd.AngleKernel;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.jobs.scenario.Design;

/** Passes as the table has them: a batch of columns in degrees, kilometres and UTC. */
public final class PassRows {
  private static final int CAPACITY = 512;

  private final long[] design = new long[CAPACITY];
  private final long[] satellite = new long[CAPACITY];
  private final long[] site = new long[CAPACITY];
  private final long[] sensor = new long[CAPACITY];
  final long[] start = new long[CAPACITY];
  private final long[] end = new long[CAPACITY];
  private final long[] peakTime = new long[CAPACITY];
  private final long[] startClipped = new long[CAPACITY];
  private final long[] endClipped = new long[CAPACITY];
  private final double[] duration = new double[CAPACITY];
  private final double[] peakRange = new double[CAPACITY];

  // Each angle's column holds the side opposite it until the arc tangent is taken.
  private final double[] peakElevation = angles();
  private final double[] startAzimuth = angles();
  private final double[] endAzimuth = angles();
  private final double[] peakLevel = angles();
  private final double[] startNorth = angles();
  private final double[] endNorth = angles();

  // The passes that wait for each shelf's next batch.
  private final int[][] waiting = new int[TableWriter.SHELVES][CAPACITY];
  private final int[] waitingCount = new int[TableWriter.SHELVES];
  private final int[] shelfOfSite = new int[Tiling.LARGEST];

  private final int sites;
  private final Window window;
  private final boolean[] hasSensors;
  private final int firstSatellite;
  private final AngleKernel kernel;

  /** Takes the id of the satellite that the passes count as 0. */
  public PassRows(Design of, int firstSatellite, AngleKernel kernel) {
    Arrays.fill(design, of.id());
    hasSensors = new boolean[of.members().size()];
    for (int id = 0; id < hasSensors.length; id++) {
      hasSensors[id] = !of.members().get(id).sensors().isEmpty();
    }
    sites = of.sites().size();
    this.firstSatellite = firstSatellite;
    this.window = of.window();
    this.kernel = kernel;
  }

  /** The table, which has the column sensor_id if any satellite of the scenario has a sensor. */
  public static Table<PassRows> table(boolean withSensors) {
    return Table.of(
        "passes",
        List.of(
            integers("design_id", INT, rows -> rows.design),
            integers("satellite_id", INT, rows -> rows.satellite),
            integers("site_id", INT, rows -> rows.site)),
        withSensors
            ? List.of(Column.nullable(integers("sensor_id", INT, rows -> rows.sensor)))
            : List.of(),
        List.of(
            integers("start_time", TIME, rows -> rows.start),
            integers("end_time", TIME, rows -> rows.end),
            reals("duration_s", rows -> rows.duration),
            integers("peak_time", TIME, rows -> rows.peakTime),
            reals("peak_elevation_deg", rows -> rows.peakElevation),
            reals("peak_range_km", rows -> rows.peakRange),
            reals("start_azimuth_deg", rows -> rows.startAzimuth),
            reals("end_azimuth_deg", rows -> rows.endAzimuth),
            integers("start_clipped", BOOLEAN, rows -> rows.startClipped),
            integers("end_clipped", BOOLEAN, rows -> rows.endClipped)));
  }

  private static double[] angles() {
    return new double[CAPACITY + Kernels.MAX_LANES];
  }

  /** Writes those of a tile's passes that are over. */
  public void write(PassBuffer passes, Tile tile, TableWriter<PassRows> writer) {
    for (int k = 0; k < tile.size(); k++) {
      shelfOfSite[k] = TableWriter.shelfOf(tile.siteId(k), sites);
    }
    for (int pass = 0; pass < passes.size; pass++) {
      if (passes.isWhole(pass)) {
        int shelf = shelfOfSite[passes.site[pass]];
        waiting[shelf][waitingCount[shelf]++] = pass;
        if (waitingCount[shelf] == CAPACITY) {
          write(passes, tile, shelf, writer);
        }
      }
    }
    for (int shelf = 0; shelf < TableWriter.SHELVES; shelf++) {
      if (waitingCount[shelf] > 0) {
        write(passes, tile, shelf, writer);
      }
    }
  }

  private void write(PassBuffer passes, Tile tile, int shelf, TableWriter<PassRows> writer) {
    int rows = waitingCount[shelf];
    waitingCount[shelf] = 0;
    setIds(passes, waiting[shelf], rows, tile);
    setTimes(passes, waiting[shelf], rows);
    setGeometry(passes, waiting[shelf], rows);
    kernel.atan2Degrees(peakElevation, peakLevel, 0, peakElevation, rows);
    kernel.atan2Degrees(startAzimuth, startNorth, 360, startAzimuth, rows);
    kernel.atan2Degrees(endAzimuth, endNorth, 360, endAzimuth, rows);
    writer.add(this, rows, shelf);
  }

  private void setIds(PassBuffer passes, int[] chosen, int rows, Tile tile) {
    for (int row = 0; row < rows; row++) {
      int pass = chosen[row];
      int id = firstSatellite + passes.satellite[pass];
      satellite[row] = id;
      site[row] = tile.siteId(passes.site[pass]);
      sensor[row] = hasSensors[id] ? passes.sensor(pass) : Column.NO_INTEGER;
    }
  }

  private void setTimes(PassBuffer passes, int[] chosen, int rows) {
    for (int row = 0; row < rows; row++) {
      int pass = chosen[row];
      start[row] = passes.start[pass];
      end[row] = passes.end[pass];
      peakTime[row] = passes.peakTime[pass];
      startClipped[row] = start[row] == 0 ? 1 : 0;
      endClipped[row] = end[row] == window.micros() ? 1 : 0;
      duration[row] = (end[row] - start[row]) / 1e6;
    }
    window.toUtcMicros(start, rows);
    window.toUtcMicros(end, rows);
    window.toUtcMicros(peakTime, rows);
  }

  private void setGeometry(PassBuffer passes, int[] chosen, int rows) {
    for (int row = 0; row < rows; row++) {
      int pass = chosen[row];
      peakRange[row] = Math.sqrt(passes.peakRangeSquared[pass]) / 1e3;
      peakElevation[row] = PassBuffer.sine(passes.peak[pass]);
      peakLevel[row] = PassBuffer.cosine(passes.peak[pass]);
      startAzimuth[row] = passes.startEast[pass];
      startNorth[row] = passes.startNorth[pass];
      endAzimuth[row] = passes.endEast[pass];
      endNorth[row] = passes.endNorth[pass];
    }
  }
}
