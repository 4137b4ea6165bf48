package org.orbitsweep.engine.access;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.ViewLimits;

/**
 * The satellites of a search, grouped by their mask and conditions. The kernels read a site's mask
 * from its tile, so a group with a mask of its own has its own copy of the tiles.
 */
final class LimitGroups {
  /**
   * What the satellites of one group are searched with.
   *
   * @param conditions those of the group, as if all satellites had them
   * @param tiles the search's tiles, with the group's mask
   */
  record Group(Conditions conditions, List<Tile> tiles) {}

  private final List<Group> groups = new ArrayList<>();

  /** By number in the fleet. Empty if no satellite has limits of its own. */
  private final int[] groupOfSatellite;

  LimitGroups(Conditions conditions, List<Tile> tiles) {
    groupOfSatellite = new int[conditions.ownLimits().size()];
    Map<Optional<ViewLimits>, Integer> numbers = new HashMap<>();
    Map<Double, List<Tile>> tilesByMask = new HashMap<>();
    for (int satellite = 0; satellite < groupOfSatellite.length; satellite++) {
      Optional<ViewLimits> own = conditions.ownLimitsOf(satellite);
      if (numbers.putIfAbsent(own, groups.size()) == null) {
        groups.add(
            new Group(
                conditions.withVisibilityForAll(conditions.visibilityOf(satellite)),
                own.isEmpty()
                    ? tiles
                    : tilesByMask.computeIfAbsent(
                        own.get().maskDeg(),
                        mask -> tiles.stream().map(tile -> tile.withMask(mask)).toList())));
      }
      groupOfSatellite[satellite] = Objects.requireNonNull(numbers.get(own));
    }
    if (groups.isEmpty()) {
      groups.add(new Group(conditions, tiles));
    }
  }

  /** There is at least one. */
  List<Group> all() {
    return groups;
  }

  /** The index of a satellite's group, given its number in the fleet. */
  int indexOf(int satellite) {
    return groupOfSatellite.length == 0 ? 0 : groupOfSatellite[satellite];
  }

  /** The least duration of a satellite's passes, in microseconds. */
  long minDurationOf(int satellite) {
    return groups.get(indexOf(satellite)).conditions().visibility().minDurationMicros();
  }

  /** The greatest {@link #minDurationOf} any satellite. */
  long longestMinDuration() {
    long longest = 0;
    for (Group group : groups) {
      longest = Math.max(longest, group.conditions().visibility().minDurationMicros());
    }
    return longest;
  }
}
