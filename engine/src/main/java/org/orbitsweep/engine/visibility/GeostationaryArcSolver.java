package org.orbitsweep.engine.visibility;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.simd.margins.LanePolynomials;
import org.orbitsweep.engine.simd.margins.MarginBatch;
import org.orbitsweep.engine.simd.passes.SightBatch;

/**
 * Cuts out the times at which a line of sight is within an angle of the geostationary arc.
 *
 * <p>About the small circle that stands for the arc, the forbidden band lies between two cones. The
 * kernel finds where the line of sight crosses each cone, and Newton's method then moves each
 * crossing onto the true band's edge. An interval that the kernel cannot settle is tried again in
 * pieces. A piece is solved in scalar code if it comes too close to grazing a cone, or if it may
 * pass round an end of the arc.
 */
final class GeostationaryArcSolver implements ConstraintSolver {
  /**
   * The widest angle that the cones can serve, in radians. A wider band contains the circle's axis,
   * and its edges are no longer cones.
   */
  private static final double WIDEST = Math.toRadians(75);

  /**
   * Newton's method stops after a step shorter than this, in the arc's argument. The remaining
   * error is a thousandth of the step.
   */
  private static final double LAST_STEP = 5e-4;

  private static final int MOST_STEPS = 5;

  /**
   * The pieces into which an unsettled interval is cut. The kernel can prove more about a shorter
   * interval, and a tenth of the whole intervals are too long for it.
   */
  private static final int PIECES = 3;

  /** A site's arc, and the sines of the latitudes of the band's two edges about its axis. */
  private record Band(GeostationaryArc arc, double sinSouth, double sinNorth) {
    double sinEdge(int edge) {
      return edge == 0 ? sinSouth : sinNorth;
    }
  }

  private final double angle;
  private final double cosAngle;
  private final double sinAngle;
  private final IdentityHashMap<SiteVectors, Band[]> bandsOfTile = new IdentityHashMap<>();
  private Band[] bands = new Band[0];

  private final double[] weights = LanePolynomials.newRow();
  private final double[] otherWeights = LanePolynomials.newRow();
  private final LanePolynomials axial = LanePolynomials.linear();
  private final LanePolynomials axialSquared = LanePolynomials.quadratic();
  private final LanePolynomials rangeSquared = LanePolynomials.quadratic();
  private final LanePolynomials[] cones = {
    LanePolynomials.quadratic(), LanePolynomials.quadratic()
  };

  // For each cone, a batch of whole intervals and a batch of the pieces of unsettled intervals.
  private final MarginBatch[] solved = {new MarginBatch(), new MarginBatch()};
  private final MarginBatch[] solvedPieces = {new MarginBatch(), new MarginBatch()};
  private final LaneIntervals pieces = new LaneIntervals();
  private int nextPiece;
  private double[] uncertainty = new double[0];

  /** Where the current interval crosses the band's edges, in rising order. */
  private final double[] crossings = new double[4];

  private final Intervals outside = new Intervals();

  private int crossingCount;

  GeostationaryArcSolver(double angle) {
    this.angle = angle;
    cosAngle = FastMath.cos(angle);
    sinAngle = FastMath.sin(angle);
  }

  @Override
  public void cut(IntervalBatch batch) {
    bands = bandsOfTile.computeIfAbsent(batch.sites(), this::bands);
    buildCones(batch);
    LaneIntervals all = batch.intervals();
    batch.cut(
        (interval, kept) -> {
          int item = interval % MarginBatch.CAPACITY;
          if (item == 0) {
            int end = Math.min(all.size(), interval + MarginBatch.CAPACITY);
            solveCones(batch, all, interval, end, solved);
            listPieces(all, interval, end);
          }
          if (!isInDoubt(solved, item)) {
            keep(batch, all, interval, solved, kept);
            return;
          }
          for (int end = nextPiece + PIECES; nextPiece < end; nextPiece++) {
            if (nextPiece % MarginBatch.CAPACITY == 0) {
              int last = Math.min(pieces.size(), nextPiece + MarginBatch.CAPACITY);
              solveCones(batch, pieces, nextPiece, last, solvedPieces);
            }
            keep(batch, pieces, nextPiece, solvedPieces, kept);
          }
        });
  }

  private static boolean isInDoubt(MarginBatch[] roots, int item) {
    return roots[0].kind(item) == MarginBatch.IN_DOUBT
        || roots[1].kind(item) == MarginBatch.IN_DOUBT;
  }

  /** Cuts into pieces the intervals in [first, end) that the kernel could not settle. */
  private void listPieces(LaneIntervals all, int first, int end) {
    pieces.clear();
    nextPiece = 0;
    for (int k = first; k < end; k++) {
      if (isInDoubt(solved, k - first)) {
        pieces.addPieces(all, k, PIECES);
      }
    }
  }

  /** Adds the parts of an interval that are clear of the arc, given the roots of its cones. */
  private void keep(
      IntervalBatch batch, LaneIntervals all, int interval, MarginBatch[] roots, Intervals kept) {
    SightBatch sight = batch.sight();
    int lane = all.lane(interval);
    double from = all.from(interval);
    double to = all.to(interval);
    if (!band(sight, lane).arc.isVisible()) {
      kept.add(from, to);
    } else if (angle <= WIDEST
        && findOutside(sight, lane, from, to, roots, interval % MarginBatch.CAPACITY)) {
      kept.add(outside);
    } else {
      kept.addPositive(u -> margin(sight, lane, u), from, to, batch.resolution(lane));
    }
  }

  private Band[] bands(SiteVectors sites) {
    return IntStream.range(0, sites.size())
        .mapToObj(site -> new GeostationaryArc(sites, site))
        .map(
            arc ->
                new Band(
                    arc,
                    FastMath.sin(arc.circleLatitude() - angle),
                    FastMath.sin(arc.circleLatitude() + angle)))
        .toArray(Band[]::new);
  }

  private Band band(SightBatch sight, int lane) {
    return bands[sight.site(lane)];
  }

  private double margin(SightBatch sight, int lane, double u) {
    return cosAngle
        - band(sight, lane)
            .arc
            .cosSeparation(
                sight.component(SightBatch.EAST, lane, u),
                sight.component(SightBatch.NORTH, lane, u),
                sight.component(SightBatch.UP, lane, u));
  }

  /** With A along the axis, ρ the range and σ an edge's sine, a cone's margin is A² − σ²ρ². */
  private void buildCones(IntervalBatch batch) {
    SightBatch sight = batch.sight();
    int lanes = sight.size();
    LanePolynomials north = sight.polynomials(SightBatch.NORTH);
    LanePolynomials up = sight.polynomials(SightBatch.UP);
    for (int lane = 0; lane < lanes; lane++) {
      weights[lane] = band(sight, lane).arc.axisNorth();
      otherWeights[lane] = band(sight, lane).arc.axisUp();
    }
    batch.kernel().combine(weights, north, otherWeights, up, axial, lanes);
    axialSquared.fill(0, lanes);
    batch.addSquare(1, axial, axialSquared);
    rangeSquared.fill(0, lanes);
    batch.addSquare(1, sight.polynomials(SightBatch.EAST), rangeSquared);
    batch.addSquare(1, north, rangeSquared);
    batch.addSquare(1, up, rangeSquared);
    Arrays.fill(weights, 1);
    for (int edge = 0; edge < 2; edge++) {
      for (int lane = 0; lane < lanes; lane++) {
        double sine = band(sight, lane).sinEdge(edge);
        otherWeights[lane] = -sine * sine;
      }
      batch.kernel().combine(weights, axialSquared, otherWeights, rangeSquared, cones[edge], lanes);
    }
  }

  private void solveCones(
      IntervalBatch batch, LaneIntervals all, int first, int end, MarginBatch[] roots) {
    if (uncertainty.length < end) {
      uncertainty = new double[2 * end];
    }
    for (int k = first; k < end; k++) {
      int lane = all.lane(k);
      Band band = band(batch.sight(), lane);
      // The range is greatest at an end of the arc, or so nearly that the margin in the circle's
      // error covers the rest.
      double farthest =
          Math.max(rangeSquared.value(lane, all.from(k)), rangeSquared.value(lane, all.to(k)));
      double sine = Math.max(Math.abs(band.sinSouth), Math.abs(band.sinNorth));
      uncertainty[k] =
          (2 * sine + GeostationaryArc.CIRCLE_ERROR) * GeostationaryArc.CIRCLE_ERROR * farthest;
    }
    for (int edge = 0; edge < 2; edge++) {
      roots[edge].load(cones[edge], all.lanes, all.froms, all.tos, uncertainty, first, end);
      batch.kernel().solve(roots[edge]);
    }
  }

  /**
   * Sets {@link #outside} to the times of an interval that are outside the band, or returns false
   * if they cannot be settled.
   */
  private boolean findOutside(
      SightBatch sight, int lane, double from, double to, MarginBatch[] roots, int item) {
    if (isInDoubt(roots, item)) {
      return false;
    }
    outside.clear();
    crossingCount = 0;
    for (int edge = 0; edge < 2; edge++) {
      if (!addCrossing(sight, lane, edge, roots[edge].rise(item), from, to)
          || !addCrossing(sight, lane, edge, roots[edge].fall(item), from, to)) {
        return false;
      }
    }
    Band band = band(sight, lane);
    boolean isNorthward = axial.value(lane, from) > 0;
    boolean inBand =
        isNorthOf(band.sinSouth, isNorthward, roots[0].startsPositive(item))
            && !isNorthOf(band.sinNorth, isNorthward, roots[1].startsPositive(item));
    double start = from;
    for (int k = 0; k <= crossingCount; k++, inBand = !inBand) {
      double end = k < crossingCount ? crossings[k] : to;
      if (!inBand) {
        outside.add(start, end);
      } else if (mayPassRoundAnEnd(sight, lane, start, end)) {
        return false;
      }
      start = end;
    }
    return true;
  }

  /**
   * Whether a line of sight is north of an edge, from its side and the sign of that cone's margin.
   */
  private static boolean isNorthOf(double sinEdge, boolean isNorthward, boolean isInCone) {
    return sinEdge >= 0 ? isNorthward && isInCone : isNorthward || !isInCone;
  }

  /** Lists a cone's root if it lies on the band's edge. Returns false if that cannot be settled. */
  private boolean addCrossing(
      SightBatch sight, int lane, int edge, double root, double from, double to) {
    double sine = band(sight, lane).sinEdge(edge);
    // A cone's margin also has roots on its mirror image.
    if (root == from || root == to || axial.value(lane, root) * sine < 0) {
      return true;
    }
    double u = root;
    // On the cone, its margin's slope is 2σρ² times the rate of the latitude's sine.
    double latitudeRate =
        cones[edge].slope(lane, u)
            / (2 * sine * rangeSquared.value(lane, u) * Math.sqrt(1 - sine * sine));
    double perSlope = 1 / ((edge == 0 ? -sinAngle : sinAngle) * latitudeRate);
    double step = 1;
    for (int steps = 0; !(Math.abs(step) <= LAST_STEP); steps++) {
      step = margin(sight, lane, u) * perSlope;
      u -= step;
      if (steps == MOST_STEPS || !(from < u && u < to)) {
        return false;
      }
    }
    int place = crossingCount++;
    for (; place > 0 && crossings[place - 1] > u; place--) {
      crossings[place] = crossings[place - 1];
    }
    crossings[place] = u;
    return true;
  }

  private boolean mayPassRoundAnEnd(SightBatch sight, int lane, double from, double to) {
    // The arc's ends are on the horizontal, so a line of sight higher than the angle is clear of
    // them.
    if (sight.sinMask(lane) >= sinAngle) {
      return false;
    }
    // The path strays from its chord by at most half the greatest acceleration times half².
    double bend = 0;
    for (int power = 2; power <= SightBatch.DEGREE; power++) {
      bend +=
          power
              * (power - 1)
              / 2.0
              * (Math.abs(sight.coefficient(SightBatch.EAST, power, lane))
                  + Math.abs(sight.coefficient(SightBatch.NORTH, power, lane))
                  + Math.abs(sight.coefficient(SightBatch.UP, power, lane)));
    }
    double sag = bend * (to - from) * (to - from) / 4;
    return !(withinEnds(sight, lane, from) > sag && withinEnds(sight, lane, to) > sag);
  }

  private double withinEnds(SightBatch sight, int lane, double u) {
    return band(sight, lane)
        .arc
        .withinEnds(
            sight.component(SightBatch.EAST, lane, u),
            sight.component(SightBatch.NORTH, lane, u),
            sight.component(SightBatch.UP, lane, u));
  }
}
