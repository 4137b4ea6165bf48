package org.orbitsweep.engine.access;

import static org.orbitsweep.engine.simd.passes.SightBatch.DEGREE;
import static org.orbitsweep.engine.simd.passes.SightBatch.TERMS;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.passes.SightBatch;

/**
 * The line of sight from a site to a satellite along one arc, in metres, as a function of the
 * seconds since the window's start.
 */
public final class LineOfSight {
  private static final int[] AXES = {SightBatch.EAST, SightBatch.NORTH, SightBatch.UP};
  private static final int EAST = 0;
  private static final int NORTH = TERMS;
  private static final int UP = 2 * TERMS;

  private final double[] terms = new double[3 * TERMS];
  private double middle;
  private double perHalf;

  // The site's position from the Earth's centre, along its own north and up. It has no east.
  private double siteNorth;
  private double siteUp;

  /** Loads a lane of a batch, given the middle and the half length of its arc in microseconds. */
  LineOfSight load(SightBatch batch, int lane, double middleMicros, double halfMicros) {
    for (int axis = 0; axis < 3; axis++) {
      for (int power = 0; power < TERMS; power++) {
        terms[axis * TERMS + power] = batch.coefficient(AXES[axis], power, lane);
      }
    }
    middle = middleMicros / 1e6;
    perHalf = 1e6 / halfMicros;
    return this;
  }

  /** Loads the line of sight to an arc from a site, given by its number within a tile. */
  public LineOfSight load(Arcs arcs, int arc, Tile tile, int site) {
    SightBatch.project(
        arcs.coefficients(), arc * Arcs.COEFFICIENTS, tile.descriptions, site, terms);
    siteNorth = SightBatch.northOfCentre(tile.descriptions, site);
    siteUp = SightBatch.upOfCentre(tile.descriptions, site);
    middle = arcs.middle(arc) / 1e6;
    perHalf = 1e6 / arcs.half(arc);
    return this;
  }

  public double east(double t) {
    return value(EAST, t);
  }

  public double north(double t) {
    return value(NORTH, t);
  }

  public double up(double t) {
    return value(UP, t);
  }

  /**
   * Where the satellite and the site are to each other. It needs a line that was loaded from a
   * tile.
   */
  public Sight sightAt(double t) {
    double east = east(t);
    double north = north(t);
    double up = up(t);
    return Sight.from(siteNorth, siteUp, north, up, east * east + north * north + up * up);
  }

  /**
   * When the satellite is nearest to the site's vertical, if that is about within [from, to] and at
   * an elevation of over 60°. Otherwise NaN.
   */
  public double timeOverhead(double from, double to) {
    double t = nearestOnTangent((from + to) / 2);
    double slack = (to - from) / 4;
    if (!(t > from - slack && t < to + slack) || sightAt(t).sinElevation() < Math.sqrt(3) / 2) {
      return Double.NaN;
    }
    return nearestOnTangent(nearestOnTangent(t));
  }

  /** When the satellite would be nearest to the vertical, if it flew straight on from a time. */
  private double nearestOnTangent(double t) {
    double eastward = rate(EAST, t);
    double northward = rate(NORTH, t);
    return t
        - (east(t) * eastward + north(t) * northward)
            / (eastward * eastward + northward * northward);
  }

  public Pointing pointing(double t) {
    return new Pointing(
        east(t),
        north(t),
        up(t),
        rate(EAST, t),
        rate(NORTH, t),
        rate(UP, t),
        acceleration(EAST, t),
        acceleration(NORTH, t),
        acceleration(UP, t));
  }

  private double value(int axis, double t) {
    double u = (t - middle) * perHalf;
    double value = 0;
    for (int power = DEGREE; power >= 0; power--) {
      value = fma(value, u, terms[axis + power]);
    }
    return value;
  }

  private double rate(int axis, double t) {
    double u = (t - middle) * perHalf;
    double value = 0;
    for (int power = DEGREE; power >= 1; power--) {
      value = fma(value, u, power * terms[axis + power]);
    }
    return value * perHalf;
  }

  private double acceleration(int axis, double t) {
    double u = (t - middle) * perHalf;
    double value = 0;
    for (int power = DEGREE; power >= 2; power--) {
      value = fma(value, u, power * (power - 1) * terms[axis + power]);
    }
    return value * perHalf * perHalf;
  }
}
