package org.orbitsweep.engine.analysis.passes;

import static org.orbitsweep.engine.table.Column.integers;
import static org.orbitsweep.engine.table.Column.reals;
import static org.orbitsweep.engine.table.ColumnType.BOOLEAN;
import static org.orbitsweep.engine.table.ColumnType.INT;
import static org.orbitsweep.engine.table.ColumnType.TIME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.analysis.AddedColumns;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.TilePasses;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.Constellation;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.angles.AngleKernel;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.RowWriter;
import org.orbitsweep.engine.table.Table;

/** Turns passes into rows, a batch of columns at a time, in degrees, kilometres and UTC. */
public final class PassRows {
  private static final int CAPACITY = 512;
  private static final double SECONDS_PER_ROW = 250e-9;
  private static final double BYTES_PER_ROW = 64;

  private final long[] design = new long[CAPACITY];
  private final long[] satellite = new long[CAPACITY];
  private final long[] place = new long[CAPACITY];
  private final long[] sensor = new long[CAPACITY];
  private final long[] start = new long[CAPACITY];
  private final long[] end = new long[CAPACITY];
  private final long[] peakTime = new long[CAPACITY];
  private final long[] startClipped = new long[CAPACITY];
  private final long[] endClipped = new long[CAPACITY];

  private final double[] duration = new double[CAPACITY];
  private final double[] peakRange = new double[CAPACITY];

  // These three first hold y of atan2(y, x), and the next three x. One kernel call then turns a
  // whole batch into degrees.

  private final double[] peakElevation = angles();
  private final double[] startAzimuth = angles();
  private final double[] endAzimuth = angles();
  private final double[] peakCosine = angles();
  private final double[] startNorth = angles();
  private final double[] endNorth = angles();

  // By range of sites, the passes that wait for its next batch.

  private final int[][] waiting = new int[RowWriter.SITE_RANGES][CAPACITY];
  private final int[] waitingCount = new int[RowWriter.SITE_RANGES];
  private final int[] rangeOfSite = new int[Tiling.LARGEST];

  private final RowWriter<PassRows> writer;
  private final int places;
  private final Window window;
  private final Constellation constellation;
  private final AngleKernel kernel;
  private final List<AddedValues<?>> added = new ArrayList<>();
  private @Nullable PeakGeometry peakGeometry;

  /**
   * Starts on the passes of the satellites in [firstSatellite, endSatellite).
   *
   * @param places the number of the design's sites, or of its stations
   * @param addedColumns those that the table was made with
   */
  public PassRows(
      AnalysisContext context,
      RowWriter<PassRows> writer,
      int places,
      List<AddedColumns<?>> addedColumns,
      int firstSatellite,
      int endSatellite) {
    Arrays.fill(design, context.design().id());
    this.writer = writer;
    this.places = places;
    addedColumns.forEach(
        columns ->
            added.add(new AddedValues<>(columns.begin(context, firstSatellite, endSatellite))));
    window = context.design().window();
    constellation = context.design().constellation();
    kernel = context.kernels().angles();
  }

  /** A table of passes over sites, or over stations. */
  public static Table<PassRows> table(
      String name, Id place, boolean withSensors, List<AddedColumns<?>> addedColumns) {
    List<Column<PassRows>> added = new ArrayList<>();
    for (int index = 0; index < addedColumns.size(); index++) {
      added.addAll(AddedValues.columns(addedColumns.get(index), index));
    }
    Column<PassRows> sensor =
        integers(
            "sensor_id",
            INT,
            "the sensor, from 0, or null for a satellite without any. Only if the scenario has sensors",
            rows -> rows.sensor);
    return Table.of(
        name,
        List.of(
            ids(Id.DESIGN, rows -> rows.design),
            ids(Id.SATELLITE, rows -> rows.satellite),
            ids(place, rows -> rows.place)),
        withSensors ? List.of(sensor.orNull()) : List.of(),
        List.of(
            integers("start_time", TIME, "when the satellite comes into view", rows -> rows.start),
            integers("end_time", TIME, "when it goes out of view", rows -> rows.end),
            reals("duration_s", "the time between the two", rows -> rows.duration),
            integers(
                "peak_time",
                TIME,
                "when the elevation is highest, the start and the end included",
                rows -> rows.peakTime),
            reals("peak_elevation_deg", "that elevation", rows -> rows.peakElevation),
            reals("peak_range_km", "the range then", rows -> rows.peakRange),
            reals("start_azimuth_deg", "the azimuth at the start", rows -> rows.startAzimuth),
            reals("end_azimuth_deg", "the azimuth at the end", rows -> rows.endAzimuth),
            integers(
                "start_clipped",
                BOOLEAN,
                "it was under way at the window's start",
                rows -> rows.startClipped),
            integers(
                "end_clipped",
                BOOLEAN,
                "it was under way at the window's end. One cut short by its satellite's end is not flagged",
                rows -> rows.endClipped)),
        added);
  }

  private static Column<PassRows> ids(Id id, Function<PassRows, long[]> values) {
    return integers(id.column(), INT, id.meaning(), values);
  }

  /** The cost of finding the geometry of some passes and of writing them. */
  public static Cost cost(double passes) {
    return Cost.ofSeconds(passes * SECONDS_PER_ROW).plusDisk(passes * BYTES_PER_ROW);
  }

  private static double[] angles() {
    return new double[CAPACITY + Kernels.MAX_LANES];
  }

  /** From now on, also fills the {@link PeakGeometry#COLUMNS}. */
  void addPeakGeometry(AnalysisContext context) {
    peakGeometry = new PeakGeometry(context, CAPACITY);
  }

  PeakGeometry peakGeometry() {
    return Objects.requireNonNull(peakGeometry);
  }

  AddedValues<?> added(int index) {
    return added.get(index);
  }

  /** Writes those of a tile's passes that end in the slab. */
  public void write(TilePasses passes) {
    for (int site = 0; site < passes.tile().size(); site++) {
      rangeOfSite[site] = RowWriter.siteRangeOf(passes.tile().siteId(site), places);
    }
    for (int pass = 0; pass < passes.size(); pass++) {
      if (passes.isWhole(pass)) {
        int siteRange = rangeOfSite[passes.buffer().site(pass)];
        waiting[siteRange][waitingCount[siteRange]++] = pass;
        if (waitingCount[siteRange] == CAPACITY) {
          write(passes, siteRange);
        }
      }
    }
    for (int siteRange = 0; siteRange < RowWriter.SITE_RANGES; siteRange++) {
      if (waitingCount[siteRange] > 0) {
        write(passes, siteRange);
      }
    }
  }

  private void write(TilePasses passes, int siteRange) {
    int rows = waitingCount[siteRange];
    waitingCount[siteRange] = 0;
    setIds(passes, waiting[siteRange], rows);
    setTimes(passes.buffer(), waiting[siteRange], rows);
    setGeometry(passes.buffer(), waiting[siteRange], rows);
    if (peakGeometry != null) {
      peakGeometry.load(passes, waiting[siteRange], rows);
    }
    finishBatch(rows, siteRange);
  }

  /** Writes one pass that no search has found as such, and that belongs to no sensor. */
  public void write(int satelliteId, int placeId, PassGeometry pass) {
    satellite[0] = satelliteId;
    place[0] = placeId;
    sensor[0] = Column.NO_INTEGER;
    PassGeometry.Sighting peak = pass.peak();
    setTimes(0, pass.start().micros(), pass.end().micros(), peak.micros());
    peakRange[0] = peak.range() / 1e3;
    peakElevation[0] = peak.up();
    peakCosine[0] = Math.sqrt(peak.east() * peak.east() + peak.north() * peak.north());
    startAzimuth[0] = pass.start().east();
    startNorth[0] = pass.start().north();
    endAzimuth[0] = pass.end().east();
    endNorth[0] = pass.end().north();
    finishBatch(1, RowWriter.siteRangeOf(placeId, places));
  }

  private void finishBatch(int rows, int siteRange) {
    for (AddedValues<?> values : added) {
      values.load(satellite, place, start, end, rows);
    }
    window.toUtcMicros(start, rows);
    window.toUtcMicros(end, rows);
    window.toUtcMicros(peakTime, rows);
    kernel.atan2Degrees(peakElevation, peakCosine, 0, peakElevation, rows);
    kernel.atan2Degrees(startAzimuth, startNorth, 360, startAzimuth, rows);
    kernel.atan2Degrees(endAzimuth, endNorth, 360, endAzimuth, rows);
    writer.add(this, rows, siteRange);
  }

  private void setIds(TilePasses passes, int[] chosen, int rows) {
    for (int row = 0; row < rows; row++) {
      int pass = chosen[row];
      int id = passes.satelliteId(pass);
      satellite[row] = id;
      place[row] = passes.tile().siteId(passes.buffer().site(pass));
      boolean hasSensor = constellation.hasSensors() && !constellation.get(id).sensors().isEmpty();
      sensor[row] = hasSensor ? passes.buffer().sensor(pass) : Column.NO_INTEGER;
    }
  }

  private void setTimes(PassBuffer passes, int[] chosen, int rows) {
    for (int row = 0; row < rows; row++) {
      int pass = chosen[row];
      setTimes(row, passes.start(pass), passes.end(pass), passes.peakTime(pass));
    }
  }

  private void setTimes(int row, long startMicros, long endMicros, long peakMicros) {
    start[row] = startMicros;
    end[row] = endMicros;
    peakTime[row] = peakMicros;
    startClipped[row] = startMicros == 0 ? 1 : 0;
    endClipped[row] = endMicros == window.micros() ? 1 : 0;
    duration[row] = (endMicros - startMicros) / 1e6;
  }

  private void setGeometry(PassBuffer passes, int[] chosen, int rows) {
    for (int row = 0; row < rows; row++) {
      int pass = chosen[row];
      peakRange[row] = Math.sqrt(passes.peakRangeSquared(pass)) / 1e3;
      peakElevation[row] = PassBuffer.sine(passes.peak(pass));
      peakCosine[row] = PassBuffer.cosine(passes.peak(pass));
      startAzimuth[row] = passes.startEast(pass);
      startNorth[row] = passes.startNorth(pass);
      endAzimuth[row] = passes.endEast(pass);
      endNorth[row] = passes.endNorth(pass);
    }
  }
}
