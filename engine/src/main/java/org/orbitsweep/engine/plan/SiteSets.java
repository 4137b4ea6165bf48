package org.orbitsweep.engine.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.model.Memo;
import org.orbitsweep.engine.model.SearchSpec;

/** The sets of sites over which a {@link BoundedRun} searches, as tiles. They serve one task. */
final class SiteSets {
  /**
   * The number of sites in a sample. A search over so few costs about as much as the propagation.
   */
  static final int SAMPLE = 64;

  /** A band with fewer sites than this leaves too many lanes empty. */
  private static final int SMALLEST_BAND = 128;

  private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

  private final Memo<int[]> sampleIds = new Memo<>(1);
  private final Memo<List<List<int[]>>> bandIds = new Memo<>(1);
  private final Memo<List<Tile>> sampleTiles = new Memo<>();
  private final Memo<List<List<Tile>>> bandTiles = new Memo<>(1);

  /**
   * A sample that is spread evenly from the southernmost site to the northernmost, since coverage
   * depends on the latitude above all and is often worst at a region's edge.
   *
   * @param ofEachFigure which sites count in each figure that the sample is for
   */
  List<Tile> sample(SearchSpec search, List<IntPredicate> ofEachFigure) {
    int[] ids = sampleIds.get(SAMPLE, () -> sampleOf(search.places().sites(), ofEachFigure));
    return sampleTiles.get(
        tileKey(search), () -> tilesOf(search, tiled(search.places().sites(), ids)));
  }

  private static int[] sampleOf(Sites sites, List<IntPredicate> ofEachFigure) {
    int[] northwards = sortedBy(sites, latitude -> latitude);
    List<int[]> pools = new ArrayList<>();
    for (IntPredicate counts : ofEachFigure) {
      int[] pool = Arrays.stream(northwards).filter(counts).toArray();
      if (pools.stream().noneMatch(earlier -> Arrays.equals(earlier, pool))) {
        pools.add(pool);
      }
    }
    int each = Math.max(2, SAMPLE / pools.size());
    return pools.stream().flatMapToInt(pool -> spread(pool, each)).distinct().toArray();
  }

  /** Both ends, and sites between them at uneven steps, so that they avoid a grid's columns. */
  private static IntStream spread(int[] pool, int count) {
    if (pool.length <= count) {
      return Arrays.stream(pool);
    }
    return IntStream.range(0, count)
        .mapToDouble(k -> k == 0 ? 0 : k == count - 1 ? 1 : (k + (k * GOLDEN_RATIO) % 1) / count)
        .mapToInt(share -> pool[(int) (share * (pool.length - 1))]);
  }

  /**
   * All sites, in at most so many bands of latitude. The bands nearest to the poles and to the
   * equator come first, since a design is usually at its worst in one of those.
   */
  List<List<Tile>> bands(SearchSpec search, int most) {
    List<List<int[]>> ids = bandIds.get(most, () -> bandsOf(search.places().sites(), most));
    return bandTiles.get(
        List.of(tileKey(search), most),
        () -> ids.stream().map(band -> tilesOf(search, band)).toList());
  }

  private static List<List<int[]>> bandsOf(Sites sites, int most) {
    int[] polewards = sortedBy(sites, Math::abs);
    int count = Math.max(1, Math.min(most, sites.size() / SMALLEST_BAND));
    return IntStream.range(0, count)
        .mapToObj(turn -> new Work.Share(turn % 2 == 0 ? count - 1 - turn / 2 : turn / 2, count))
        .map(
            band -> Arrays.copyOfRange(polewards, band.first(sites.size()), band.end(sites.size())))
        .map(ids -> tiled(sites, ids))
        .toList();
  }

  private static int[] sortedBy(Sites sites, DoubleUnaryOperator ofLatitude) {
    return IntStream.range(0, sites.size())
        .boxed()
        .sorted(Comparator.comparingDouble(site -> ofLatitude.applyAsDouble(sites.latDeg()[site])))
        .mapToInt(site -> site)
        .toArray();
  }

  /** The ids of the fewest compact tiles that hold some sites. */
  private static List<int[]> tiled(Sites sites, int[] ids) {
    Sites.Builder chosen = new Sites.Builder();
    for (int id : ids) {
      chosen.add(sites.latDeg()[id], sites.lonDeg()[id], 0, 1, Double.NaN);
    }
    return Tiling.of(chosen.build(), (ids.length + Tiling.LARGEST - 1) / Tiling.LARGEST).stream()
        .map(tile -> Arrays.stream(tile).map(index -> ids[index]).toArray())
        .toList();
  }

  private static List<Tile> tilesOf(SearchSpec search, List<int[]> ids) {
    return ids.stream().map(search::tile).toList();
  }

  private static Object tileKey(SearchSpec search) {
    return List.of(search.places(), search.shape(), search.maskDeg());
  }
}
