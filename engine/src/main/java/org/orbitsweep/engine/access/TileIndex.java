package org.orbitsweep.engine.access;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.simd.footprint.FootprintBound;
import org.orbitsweep.engine.visibility.SphericalCap;

/**
 * A binary tree of spherical caps over a list of tiles, which finds the arcs that pass near each
 * tile without trying every pair. Tiles are visited in their order. Each node on the path from the
 * root keeps the arcs of its parent whose footprints meet the node's cap.
 */
final class TileIndex {
  /**
   * The number of floats in a footprint: the cap's axis, cosine and sine, and the band's normal and
   * sine.
   */
  private static final int SIZE = 9;

  /** The tiles in [first, end). A leaf has one tile and no children. */
  private record Node(int first, int end, SphericalCap cap, List<Node> children) {}

  /** A node on the path to the current tile, and the arcs that pass near the node. */
  private static final class Level {
    @Nullable Node node;
    int[] arcs = new int[0];
    int count;
  }

  private final Node root;
  private final List<Level> levels = new ArrayList<>(List.of(new Level()));
  private float[] footprints = new float[0];
  private Level leaf = levels.get(0);

  /** Builds the tree from each tile's cap. There must be at least one tile. */
  TileIndex(List<SphericalCap> tiles) {
    root = build(tiles, 0, tiles.size());
  }

  private static Node build(List<SphericalCap> tiles, int first, int end) {
    if (end - first == 1) {
      return new Node(first, end, tiles.get(first), List.of());
    }
    int split = split(tiles, first, end);
    return new Node(
        first,
        end,
        SphericalCap.around(tiles.subList(first, end)),
        List.of(build(tiles, first, split), build(tiles, split, end)));
  }

  /**
   * The index near the middle of [first, end) that leaves both halves least scattered about their
   * means.
   */
  private static int split(List<SphericalCap> tiles, int first, int end) {
    Vector3D total = Vector3D.ZERO;
    for (SphericalCap cap : tiles.subList(first, end)) {
      total = total.add(new Vector3D(cap.x(), cap.y(), cap.z()));
    }
    int least = Math.max(1, (end - first) / 4);
    int best = first + least;
    double tightest = 0;
    Vector3D before = Vector3D.ZERO;
    for (int split = first + 1; split <= end - least; split++) {
      SphericalCap cap = tiles.get(split - 1);
      before = before.add(new Vector3D(cap.x(), cap.y(), cap.z()));
      double tightness =
          before.getNormSq() / (split - first) + total.subtract(before).getNormSq() / (end - split);
      if (split - first >= least && tightness > tightest) {
        tightest = tightness;
        best = split;
      }
    }
    return best;
  }

  /** Forgets all arcs, and makes room for those of another slab. */
  void beginSlab(int arcCount) {
    levels.forEach(level -> level.node = null);
    Level top = levels.get(0);
    top.count = 0;
    if (top.arcs.length < arcCount) {
      top.arcs = new int[arcCount];
      footprints = new float[arcCount * SIZE];
    }
  }

  /** Adds an arc, with a footprint that holds for all tiles. Arcs must be added in rising order. */
  void add(int arc, FootprintBound bound) {
    Level top = levels.get(0);
    top.arcs[top.count++] = arc;
    int at = arc * SIZE;
    footprints[at] = bound.axisX;
    footprints[at + 1] = bound.axisY;
    footprints[at + 2] = bound.axisZ;
    footprints[at + 3] = bound.cosCap;
    footprints[at + 4] = bound.sinCap;
    footprints[at + 5] = bound.normalX;
    footprints[at + 6] = bound.normalY;
    footprints[at + 7] = bound.normalZ;
    footprints[at + 8] = bound.sinBand;
  }

  /** Finds the arcs near a tile, for {@link #arc}, and returns their count. */
  @SuppressWarnings("ReferenceEquality") // A node is the same only if it is the same object.
  int visit(int tile) {
    leaf = levels.get(0);
    Node node = root;
    for (int depth = 1; leaf.count > 0 && !node.children.isEmpty(); depth++) {
      node = node.children.get(tile < node.children.get(0).end ? 0 : 1);
      if (depth == levels.size()) {
        levels.add(new Level());
      }
      Level level = levels.get(depth);
      if (level.node != node) {
        level.node = node;
        filter(leaf, node.cap, level);
      }
      leaf = level;
    }
    return leaf.count;
  }

  /** The k-th arc, in rising order, of the arcs near the tile that was visited last. */
  int arc(int k) {
    return leaf.arcs[k];
  }

  /** Whether a footprint meets a cap. */
  static boolean meets(FootprintBound bound, SphericalCap cap) {
    double along = bound.axisX * cap.x() + bound.axisY * cap.y() + bound.axisZ * cap.z();
    return along
            >= bound.cosCap * cap.cosRadius()
                - bound.sinCap * cap.sinRadius()
                - 2 * Footprints.SLACK
        || bound.cosCap + cap.cosRadius() <= 0;
  }

  private void filter(Level parent, SphericalCap cap, Level child) {
    if (child.arcs.length < parent.count) {
      child.arcs = new int[parent.count + parent.count / 2];
    }
    float[] table = footprints;
    int[] candidates = parent.arcs;
    int[] near = child.arcs;
    float x = (float) cap.x();
    float y = (float) cap.y();
    float z = (float) cap.z();
    float cosRadius = (float) cap.cosRadius();
    float sinRadius = (float) cap.sinRadius();
    float width = cosRadius > 0 ? sinRadius : 2;
    float slack = (float) (2 * Footprints.SLACK);
    int count = 0;
    for (int k = 0; k < parent.count; k++) {
      int at = candidates[k] * SIZE;
      float along = table[at] * x + table[at + 1] * y + table[at + 2] * z;
      float inCap = along + slack - (table[at + 3] * cosRadius - table[at + 4] * sinRadius);
      // Two caps whose radii add up to more than half a turn always meet.
      float underHalfTurn = table[at + 3] + cosRadius;
      float inBand =
          table[at + 8]
              + width
              - Math.abs(table[at + 5] * x + table[at + 6] * y + table[at + 7] * z);
      // The signs are joined as bits, since a branch here could not be predicted.
      int apart =
          (Float.floatToRawIntBits(inCap) & ~Float.floatToRawIntBits(underHalfTurn))
              | Float.floatToRawIntBits(inBand);
      near[count] = candidates[k];
      count += ~apart >>> 31;
    }
    child.count = count;
  }
}
