package org.orbitsweep.engine.study.walker;

import java.util.Arrays;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/**
 * Finds the point of the band that is farthest from its k-th nearest satellite at one time, for
 * k-fold coverage. It is a vertex of the satellites' Voronoi diagram of order k, or lies on the
 * band's edge.
 *
 * <p>Only the parts of the diagram that can hold that point are built. The band is halved into
 * cells again and again. A cell is dropped if the triangle inequality shows that all of it is
 * better than the worst point so far. Otherwise it keeps the satellites that can be the k-th
 * nearest somewhere in it, and once those are few, their vertices are solved for. Distances are
 * chords of the unit sphere, which need no arccosine.
 */
final class WorstPointSearch {
  private static final int FEW_SATELLITES = 4;

  /** Symmetry puts many satellites on one circle, and then halving never leaves only a few. */
  private static final double SMALL_CELL = 1e-3;

  private static final double SMALLEST_CELL = 1e-8;
  private static final double PAST_A_HEMISPHERE = 1.415;
  private static final int MOST_DEPTH = 64;

  private final SubSatellitePoints satellites;
  private final VoronoiVertices vertices;
  private final int fold;
  private final double lowest;
  private final double highest;
  private final SinCos lowerEdge;
  private final SinCos upperEdge;
  private final double wedge;

  /** The satellites that the cell at each depth of the recursion has kept. */
  private final int[][] kept = new int[MOST_DEPTH][];

  private final double[] cosines;
  private final double[] nearest;

  private double worstChord;
  private double worstX;
  private double worstY;
  private double worstZ;
  private double rejectChord;
  private double enoughChord;

  /** A cell whose vertices are being tried: its centre, its radius and what it has kept. */
  private record Leaf(
      double x, double y, double z, double radius, int[] satellites, int count, int rank) {}

  private Leaf leaf = new Leaf(0, 0, 1, 0, new int[0], 0, 0);

  WorstPointSearch(DeltaPattern pattern, CoverageGoal goal) {
    satellites = new SubSatellitePoints(pattern);
    vertices = new VoronoiVertices(satellites, this::tryVertex);
    fold = goal.fold();
    lowest = goal.lowestLatitude();
    highest = goal.highestLatitude();
    lowerEdge = FastMath.sinCos(lowest);
    upperEdge = FastMath.sinCos(highest);
    wedge = 2 * Math.PI / pattern.symmetry();
    kept[0] = new int[pattern.satellites()];
    Arrays.setAll(kept[0], k -> k);
    cosines = new double[pattern.satellites()];
    nearest = new double[fold];
  }

  /**
   * The worst point, if its angle is at most {@code reject}. Otherwise any point whose angle
   * exceeds {@code reject}.
   *
   * @param guess a place to try first
   * @param enough an angle past which nothing worse is looked for
   */
  WorstPoint at(double inclination, double time, WorstPoint guess, double reject, double enough) {
    satellites.moveTo(inclination, time);
    rejectChord = chord(reject);
    enoughChord = chord(enough);
    worstChord = -1;
    SinCos latitude = FastMath.sinCos(Math.max(lowest, Math.min(highest, guess.latitude())));
    SinCos longitude = FastMath.sinCos(guess.longitude());
    tryPoint(
        latitude.cos() * longitude.cos(),
        latitude.cos() * longitude.sin(),
        latitude.sin(),
        kept[0],
        kept[0].length,
        fold);
    double west = guess.longitude() - wedge / 3;
    search(0, kept[0].length, fold, lowest, highest, lowerEdge.cos(), west, wedge);
    return new WorstPoint(
        time,
        FastMath.atan2(worstZ, Math.sqrt(worstX * worstX + worstY * worstY)),
        FastMath.atan2(worstY, worstX),
        2 * FastMath.asin(Math.min(1, worstChord / 2)));
  }

  /**
   * Searches a cell. Satellites that are nearer throughout it have been dropped, so the k-th
   * nearest of all is the rank-th nearest of those kept.
   */
  private void search(
      int depth,
      int count,
      int rank,
      double south,
      double north,
      double cosSouth,
      double west,
      double width) {
    if (worstChord >= enoughChord) {
      return;
    }
    double middle = (south + north) / 2;
    SinCos latitude = FastMath.sinCos(middle);
    SinCos longitude = FastMath.sinCos(west + width / 2);
    double x = latitude.cos() * longitude.cos();
    double y = latitude.cos() * longitude.sin();
    double z = latitude.sin();
    double heightSquared = (north - south) * (north - south);
    double widthSquared = width * width * cosSouth * latitude.cos();
    double radius = Math.sqrt(heightSquared + widthSquared) / 2;
    int[] given = kept[depth];
    double distance = tryPoint(x, y, z, given, count, rank);
    // Once the pattern is rejected, only a point that doubles the margin is worth finding.
    double wanted = worstChord + Math.max(0, worstChord - rejectChord);
    if (distance + radius <= wanted || radius < SMALLEST_CELL) {
      return;
    }

    if (kept[depth + 1] == null) {
      kept[depth + 1] = new int[cosines.length];
    }
    int[] keeping = kept[depth + 1];
    double neverNeeded = cosine(distance + 2 * radius);
    double alwaysNearer = distance > 2 * radius ? cosine(distance - 2 * radius) : 2;
    int left = 0;
    int rankLeft = rank;
    for (int k = 0; k < count; k++) {
      if (cosines[k] > alwaysNearer) {
        rankLeft--;
      } else {
        keeping[left] = given[k];
        left += cosines[k] >= neverNeeded ? 1 : 0;
      }
    }

    if (left <= (radius < SMALL_CELL ? CoverageGoal.MOST_FOLD : FEW_SATELLITES)) {
      leaf = new Leaf(x, y, z, radius, keeping, left, rankLeft);
      vertices.ofTriples(keeping, left);
      if (distance + radius > Math.sqrt(2)) {
        vertices.ofFarSide(keeping, left);
      }
      if (south == lowest) {
        vertices.onParallel(keeping, left, lowerEdge);
      }
      if (north == highest) {
        vertices.onParallel(keeping, left, upperEdge);
      }
    } else if (radius < SMALL_CELL && distance > PAST_A_HEMISPHERE) {
      // The far side of a tight cluster is so flat that halving would go on almost without end.
      return;
    } else if (heightSquared > widthSquared) {
      search(depth + 1, left, rankLeft, middle, north, latitude.cos(), west, width);
      search(depth + 1, left, rankLeft, south, middle, cosSouth, west, width);
    } else {
      search(depth + 1, left, rankLeft, south, north, cosSouth, west, width / 2);
      search(depth + 1, left, rankLeft, south, north, cosSouth, west + width / 2, width / 2);
    }
  }

  private void tryVertex(double x, double y, double z) {
    boolean inCell = x * leaf.x + y * leaf.y + z * leaf.z >= cosine(leaf.radius) - 1e-15;
    if (inCell && z >= lowerEdge.sin() && z <= upperEdge.sin()) {
      tryPoint(x, y, z, leaf.satellites, leaf.count, leaf.rank);
    }
  }

  /** Returns the chord to the rank-th nearest of some satellites, and fills {@link #cosines}. */
  private double tryPoint(double x, double y, double z, int[] among, int count, int rank) {
    Arrays.fill(nearest, 0, rank, -2);
    double last = -2;
    for (int k = 0; k < count; k++) {
      int satellite = among[k];
      double cosine =
          x * satellites.x[satellite] + y * satellites.y[satellite] + z * satellites.z[satellite];
      cosines[k] = cosine;
      if (cosine > last) {
        int place = rank - 1;
        for (; place > 0 && nearest[place - 1] < cosine; place--) {
          nearest[place] = nearest[place - 1];
        }
        nearest[place] = cosine;
        last = nearest[rank - 1];
      }
    }
    double distance = Math.sqrt(Math.max(0, 2 - 2 * last));
    if (distance > worstChord) {
      worstChord = distance;
      worstX = x;
      worstY = y;
      worstZ = z;
    }
    return distance;
  }

  private static double chord(double angle) {
    return 2 * FastMath.sin(Math.min(Math.PI, angle) / 2);
  }

  private static double cosine(double chord) {
    return 1 - chord * chord / 2;
  }
}
