package org.orbitsweep.jobs.input.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.orbitsweep.engine.visibility.Horizon;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;

/** Collects the points of one file's horizons, and enforces the rules that all formats share. */
final class HorizonPoints {
  private final Consumer<String> warnings;
  private final List<Horizon.Point> points = new ArrayList<>();
  private boolean warnedOfOrigin;

  HorizonPoints(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /**
   * Adds a point. Warns of the file's first negative azimuth, which often means that 0 is south.
   */
  void addFromNorth(double azimuthDeg, double elevationDeg, SourceLine place) {
    if (azimuthDeg < 0 && !warnedOfOrigin) {
      warnedOfOrigin = true;
      warnings.accept(
          place
              + ": the azimuth "
              + Range.plain(azimuthDeg)
              + " is taken as west of north."
              + " If 0 is south, as in solar tools, add 180 to every azimuth.");
    }
    if (points.size() == InputLimits.HORIZON_POINTS) {
      throw place.error(
          "the horizon passes the limit of " + InputLimits.HORIZON_POINTS + " points. Use fewer.");
    }
    points.add(HorizonFile.point(azimuthDeg, elevationDeg));
  }

  int size() {
    return points.size();
  }

  /** Returns the points so far, and starts the next horizon. */
  List<Horizon.Point> finish() {
    List<Horizon.Point> horizon = List.copyOf(points);
    points.clear();
    return horizon;
  }
}
