package org.orbitsweep.engine.analysis.ensemble;

import org.orbitsweep.engine.access.Pointing;

/**
 * One pass, with its line of sight at any time within it. The passes of one search serve one
 * thread.
 */
final class PassTrajectory {
  final EarthFixedPath path;
  final StationFrame station;
  private final long start;
  private final long end;
  private final double peakTime;

  PassTrajectory(EarthFixedPath path, StationFrame station, long start, long end, double peakTime) {
    this.path = path;
    this.station = station;
    this.start = start;
    this.end = end;
    this.peakTime = peakTime;
  }

  /** In microseconds since the window's start. */
  long start() {
    return start;
  }

  /** In microseconds since the window's start. */
  long end() {
    return end;
  }

  double seconds() {
    return (end - start) / 1e6;
  }

  /** When the elevation is highest, in seconds since the window's start. */
  double peakTime() {
    return peakTime;
  }

  /** At t seconds since the window's start. */
  Pointing at(double t) {
    path.moveTo(t);
    return station.pointingAt(path);
  }
}
