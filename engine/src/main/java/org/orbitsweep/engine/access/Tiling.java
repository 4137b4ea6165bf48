package org.orbitsweep.engine.access;

import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.KthSelector;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.simd.footprint.TileDirections;

/**
 * Sorts sites into compact tiles, and those of a tile into compact groups, by halving them along
 * their widest extent again and again.
 */
public final class Tiling {
  /** The most sites in a tile. */
  public static final int LARGEST = TileDirections.CAPACITY;

  /** How many sites stand for a range of them, when its widest axis is chosen. */
  private static final int SAMPLE = 64;

  /**
   * A key holds a site's id in its low bits, and a coordinate above them. It is a whole number, and
   * exact as a double.
   */
  private static final int ID_BITS = 28;

  private static final double COORDINATE_STEPS = 0x1p23;

  private final KthSelector selector = new KthSelector();
  private final float[][] directions;
  private final int[] order;

  private Tiling(Sites sites) {
    directions = new float[3][sites.size()];
    for (int site = 0; site < sites.size(); site++) {
      Vector3D up = new Vector3D(toRadians(sites.lonDeg()[site]), toRadians(sites.latDeg()[site]));
      directions[0][site] = (float) up.getX();
      directions[1][site] = (float) up.getY();
      directions[2][site] = (float) up.getZ();
    }
    order = IntStream.range(0, sites.size()).toArray();
  }

  /** The ids of the sites of {@code count} tiles of even size. Neighbours in the list lie near. */
  public static List<int[]> of(Sites sites, int count) {
    Tiling tiling = new Tiling(sites);
    List<int[]> tiles = new ArrayList<>();
    tiling.split(0, sites.size(), count, tiles);
    return tiles;
  }

  /**
   * The fewest tiles that hold some sites.
   *
   * @param maskDeg the elevation mask of the sites that have none of their own
   */
  public static List<Tile> tiles(Sites sites, Ellipsoid shape, double maskDeg) {
    return of(sites, (sites.size() + LARGEST - 1) / LARGEST).stream()
        .map(ids -> new Tile(sites, ids, shape, maskDeg))
        .toList();
  }

  /**
   * Sorts some tiles so that neighbours in the list lie near, which {@link PassSearch} is quickest
   * for.
   */
  public static List<int[]> inOrderOfPlace(Sites sites, List<int[]> tiles) {
    Sites.Builder middles = new Sites.Builder();
    for (int[] tile : tiles) {
      int site = tile[tile.length / 2];
      middles.add(sites.latDeg()[site], sites.lonDeg()[site], 0, 1, Double.NaN);
    }
    return of(middles.build(), tiles.size()).stream().map(single -> tiles.get(single[0])).toList();
  }

  private void split(int from, int to, int parts, List<int[]> tiles) {
    if (parts == 0) {
      return;
    }
    if (parts == 1) {
      splitIntoGroups(from, to);
      tiles.add(Arrays.copyOfRange(order, from, to));
      return;
    }
    int middle = from + (int) ((long) (to - from) * (parts / 2) / parts);
    divide(from, middle, to);
    split(from, middle, parts / 2, tiles);
    split(middle, to, parts - parts / 2, tiles);
  }

  private void splitIntoGroups(int from, int to) {
    int groups = (to - from + TileDirections.GROUP - 1) / TileDirections.GROUP;
    if (groups > 1) {
      int middle = from + groups / 2 * TileDirections.GROUP;
      divide(from, middle, to);
      splitIntoGroups(from, middle);
      splitIntoGroups(middle, to);
    }
  }

  /** Moves before {@code middle} the sites of a range that come first along its widest axis. */
  private void divide(int from, int middle, int to) {
    if (middle == to) {
      return;
    }
    float[] axis = widestAxis(from, to);
    double[] keys = new double[to - from];
    for (int k = from; k < to; k++) {
      keys[k - from] =
          (double) (((long) ((axis[order[k]] + 1) * COORDINATE_STEPS) << ID_BITS) | order[k]);
    }
    selector.select(keys, null, middle - from);
    for (int k = from; k < to; k++) {
      order[k] = (int) ((long) keys[k - from] & ((1 << ID_BITS) - 1));
    }
  }

  private float[] widestAxis(int from, int to) {
    float[] widest = directions[0];
    float widestExtent = -1;
    for (float[] axis : directions) {
      float low = 1;
      float high = -1;
      for (int k = from; k < to; k += 1 + (to - from) / SAMPLE) {
        low = Math.min(low, axis[order[k]]);
        high = Math.max(high, axis[order[k]]);
      }
      if (high - low > widestExtent) {
        widest = axis;
        widestExtent = high - low;
      }
    }
    return widest;
  }
}
