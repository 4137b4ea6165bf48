package org.orbitsweep.jobs.scenario;

import java.util.List;
import org.orbitsweep.engine.access.Grid;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.jobs.input.Limits;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.Site;

/** The section {@code grid}. */
final class GridKeys {
  private enum Type {
    FIBONACCI,
    LATLON
  }

  private static final Key<Double> SOUTH = Key.of("south", Types.number(Site.LATITUDE), "-90");
  private static final Key<Double> NORTH = Key.of("north", Types.number(Site.LATITUDE), "90");
  private static final Key<Double> WEST = Key.of("west", Types.number(Site.LONGITUDE), "-180");
  private static final Key<Double> EAST = Key.of("east", Types.number(Site.LONGITUDE), "180");

  private static final Key<Type> TYPE = Key.of("type", Types.choice(List.of(Type.values()), "h3"));
  private static final Key<Integer> POINTS =
      Key.of(
          "points",
          Types.integer(new Range(1, 1e9, "That is the limit for the globe, before any bounds.")));
  private static final Key<Double> STEP =
      Key.of(
          "step_deg", Types.number(new Range(0.0001, 180, "That is the limit of a cell's size.")));
  private static final Key<Section> BOUNDS =
      Key.section("bounds", Layout.of(SOUTH, NORTH, WEST, EAST));

  static final Layout LAYOUT =
      Layout.of(TYPE, POINTS, STEP, BOUNDS).reserving("spacing_km", "resolution", "region");

  private GridKeys() {}

  /** Gives the grid's points, unless they would be more than {@code room}, or none. */
  static void read(Section section, Ellipsoid shape, int room, Grid.PointConsumer points) {
    boolean spiral = section.get(TYPE) == Type.FIBONACCI;
    Key<?> density = spiral ? POINTS : STEP;
    section.forbid("this type of grid, which takes " + density.name(), spiral ? STEP : POINTS);
    Grid grid =
        spiral ? new Grid.Fibonacci(section.get(POINTS)) : new Grid.LatLon(section.get(STEP));
    Grid.Bounds bounds = bounds(section.get(BOUNDS));
    if (grid.estimate(bounds) > room) {
      throw section.error(
          density,
          "makes about "
              + Math.round(grid.estimate(bounds))
              + " sites, and the limit for a scenario is "
              + Limits.SITES
              + ". Use a coarser grid, or bounds.");
    }
    int[] count = {0};
    grid.forEach(
        bounds,
        shape,
        (lat, lon, area) -> {
          count[0]++;
          points.accept(lat, lon, area);
        });
    if (count[0] == 0) {
      throw section.error(
          density, "puts no point within the bounds. Use a finer grid, or wider bounds.");
    }
  }

  private static Grid.Bounds bounds(Section bounds) {
    if (bounds.get(SOUTH) > bounds.get(NORTH)) {
      throw bounds.error(
          SOUTH, "lies north of north, " + Range.plain(bounds.get(NORTH)) + ". Swap them.");
    }
    return new Grid.Bounds(
        bounds.get(SOUTH), bounds.get(NORTH), bounds.get(WEST), bounds.get(EAST));
  }
}
