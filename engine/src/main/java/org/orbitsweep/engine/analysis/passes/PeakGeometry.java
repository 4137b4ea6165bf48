package org.orbitsweep.engine.analysis.passes;

import static org.orbitsweep.engine.table.Column.reals;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.TilePasses;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.visibility.SunEphemeris;

/** The viewing angle, the light and the local time at the peaks of one batch of passes. */
final class PeakGeometry {
  /** What {@code passes: {geometry: true}} adds to the table. */
  static final List<Column<PassRows>> COLUMNS =
      List.of(
          column(
              "peak_off_nadir_deg",
              "the angle at the satellite between the geocentric nadir and the site, at the peak",
              peaks -> peaks.offNadirDeg),
          column(
              "peak_sun_elevation_deg",
              "the elevation of the Sun's centre at the site, at the peak",
              peaks -> peaks.sunElevationDeg),
          column(
              "peak_local_time_h",
              "the site's mean solar time at the peak, UTC + longitude / 15°, from 0 to under 24",
              peaks -> peaks.localTimeHours));

  /** What the columns add to the time and to the size of a row. */
  static final double SECONDS_PER_ROW = 150e-9;

  static final double BYTES_PER_ROW = 24;

  private static final long HOUR_MICROS = 3_600_000_000L;
  private static final long DAY_MICROS = 24 * HOUR_MICROS;

  /** A pass is written in the slab in which it ends, which may be later than that of its peak. */
  private static final int SLABS_KEPT = 32;

  private final Environment environment;
  private final double[] siteLonDeg;

  /** By slab, modulo their number. */
  private final SunEphemeris[] suns = new SunEphemeris[SLABS_KEPT];

  private final double[] offNadirDeg;
  private final double[] sunElevationDeg;
  private final double[] localTimeHours;

  PeakGeometry(AnalysisContext context, int capacity) {
    environment = context.environment();
    siteLonDeg = context.design().sites().sites().lonDeg();
    Arrays.setAll(suns, slot -> new SunEphemeris(environment));
    offNadirDeg = new double[capacity];
    sunElevationDeg = new double[capacity];
    localTimeHours = new double[capacity];
  }

  private static Column<PassRows> column(
      String name, String meaning, Function<PeakGeometry, double[]> values) {
    return reals(
        name,
        meaning + ". Only with `passes: {geometry: true}`",
        rows -> values.apply(rows.peakGeometry()));
  }

  /** Replaces the values with those of the chosen passes. */
  void load(TilePasses passes, int[] chosen, int rows) {
    PassBuffer buffer = passes.buffer();
    Tile tile = passes.tile();
    for (int row = 0; row < rows; row++) {
      int site = buffer.site(chosen[row]);
      long micros = buffer.peakTime(chosen[row]);
      offNadirDeg[row] = Math.toDegrees(buffer.peakSight(chosen[row], tile).offNadir());
      SunEphemeris sun = suns[(int) (micros / Window.SLAB_MICROS % SLABS_KEPT)];
      sun.enter(micros);
      sunElevationDeg[row] = Math.toDegrees(sun.elevation(tile.vectors(), site, micros));
      long local =
          environment.window().utcMicros(micros)
              + Math.round(siteLonDeg[tile.siteId(site)] / 15 * HOUR_MICROS);
      localTimeHours[row] = (double) Math.floorMod(local, DAY_MICROS) / HOUR_MICROS;
    }
  }
}
