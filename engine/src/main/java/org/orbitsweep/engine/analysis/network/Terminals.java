package org.orbitsweep.engine.analysis.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.earth.Ellipsoid;

/**
 * Some sites or stations, numbered from 0 so that neighbours on the ground have near numbers.
 *
 * @param ids by number, the id in the scenario
 * @param numbers by id
 * @param positions by number, Earth-fixed and in metres
 */
record Terminals(
    int[] ids, Map<Integer, Integer> numbers, List<Vector3D> positions, List<Tile> tiles) {
  private static final int PER_TILE = 16;

  /** Takes the mask in degrees of the places that have none of their own. */
  static Terminals of(Sites places, int[] chosenIds, Ellipsoid shape, double maskDeg) {
    Sites.Builder chosen = new Sites.Builder();
    for (int id : chosenIds) {
      chosen.add(places.latDeg()[id], places.lonDeg()[id], 0, 1, Double.NaN);
    }
    List<int[]> groups =
        Tiling.of(chosen.build(), (chosenIds.length + PER_TILE - 1) / PER_TILE).stream()
            .map(group -> Arrays.stream(group).map(k -> chosenIds[k]).toArray())
            .toList();
    int[] ids = groups.stream().flatMapToInt(Arrays::stream).toArray();
    Map<Integer, Integer> numbers = new HashMap<>();
    List<Vector3D> positions = new ArrayList<>();
    for (int id : ids) {
      numbers.put(id, numbers.size());
      positions.add(
          shape.toCartesian(
              Math.toRadians(places.latDeg()[id]),
              Math.toRadians(places.lonDeg()[id]),
              places.heightM()[id]));
    }
    return new Terminals(
        ids,
        numbers,
        positions,
        groups.stream().map(group -> new Tile(places, group, shape, maskDeg)).toList());
  }

  int size() {
    return ids.length;
  }

  int numberOf(int id) {
    return Objects.requireNonNull(numbers.get(id));
  }
}
