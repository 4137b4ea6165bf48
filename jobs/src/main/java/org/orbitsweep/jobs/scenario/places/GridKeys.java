package org.orbitsweep.jobs.scenario.places;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.model.SiteGrid;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.sites.Region;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.grid.GridArea;
import org.orbitsweep.jobs.scenario.grid.GridBoundary;
import org.orbitsweep.jobs.scenario.grid.GridOutline;
import org.orbitsweep.jobs.scenario.grid.H3Grid;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;

/** The section {@code grid}. */
final class GridKeys {
  private enum Type {
    FIBONACCI,
    LATLON,
    H3
  }

  /** A grid that a message may suggest, and the key and value that make it. */
  private record Suggestion(String setting, SiteGrid grid) {}

  private static final double FINEST_SPACING_KM = 0.2;
  private static final double FINEST_STEP_DEG = 0.0001;

  /** The search for a finer grid to suggest stops at this many points in the bounding box. */
  private static final double MOST_TRIED = 2e7;

  /** A grid whose estimated size is within this fraction of the limit is counted point by point. */
  private static final double ESTIMATE_ERROR = 0.05;

  private static final Key<Type> TYPE = Key.of("type", Types.choice(List.of(Type.values())));
  private static final Key<Integer> POINTS =
      Key.of(
          "points",
          Types.integer(new Range(1, 1e9, "That is the limit for the globe, before any bounds.")));
  private static final Key<Double> SPACING =
      Key.of(
          "spacing_km",
          Types.number(
              new Range(
                  FINEST_SPACING_KM,
                  20_000,
                  "That is the limit. A latlon or h3 grid can be finer.")));
  private static final Key<Double> STEP =
      Key.of(
          "step_deg",
          Types.number(new Range(FINEST_STEP_DEG, 180, "That is the limit of a cell's size.")));
  private static final Key<Integer> RESOLUTION =
      Key.of("resolution", Types.integer(new Range(0, H3Grid.FINEST, "That is the limit of H3.")));
  private static final Key<Boolean> BOUNDARY = Key.of("boundary", Types.BOOLEAN, "false");

  static final Layout LAYOUT =
      Layout.of(
          TYPE, POINTS, SPACING, STEP, RESOLUTION, AreaKeys.BOUNDS, AreaKeys.REGION, BOUNDARY);

  private GridKeys() {}

  /**
   * Emits the grid's points. Refuses a grid that has no point, or more points than {@code room}.
   *
   * @param confirmation if present, the grid is that many times as dense, and has its boundary
   */
  static GridOutline read(
      Section section,
      Ellipsoid earth,
      OptionalDouble confirmation,
      int room,
      Inputs inputs,
      GridArea.GroupedPointConsumer points) {
    Key<?> density = density(section);
    SiteGrid written =
        switch (section.get(TYPE)) {
          case FIBONACCI ->
              section.has(POINTS)
                  ? new SiteGrid.Fibonacci(section.get(POINTS))
                  : SiteGrid.Fibonacci.spaced(section.get(SPACING), earth);
          case LATLON -> new SiteGrid.LatLon(section.get(STEP));
          case H3 -> new H3Grid(section.get(RESOLUTION));
        };
    if (section.get(BOUNDARY) && !section.has(AreaKeys.BOUNDS) && !section.has(AreaKeys.REGION)) {
      throw section.error(BOUNDARY, "needs an edge. Add bounds or a region, or remove it.");
    }
    SiteGrid grid = confirmation.isPresent() ? written.denser(confirmation.getAsDouble()) : written;
    GridArea area = AreaKeys.read(section, earth, inputs);
    checkSize(section, density, grid, area, room);
    int[] count = {0};
    Set<String> groupsWithPoints = new HashSet<>();
    GridArea.GroupedPointConsumer counted =
        (lat, lon, areaKm2, group) -> {
          if (++count[0] > room) {
            throw tooMany(section, density, Math.max(count[0], area.estimate(grid)));
          }
          groupsWithPoints.add(group);
          points.accept(lat, lon, areaKm2, group);
        };
    area.forEach(grid, counted);
    if (count[0] == 0 && confirmation.isPresent()) {
      // A denser grid does not hold the points of a coarser one, and may miss a sliver.
      area.forEach(written, counted);
    }
    if (count[0] == 0) {
      throw section.error(
          density,
          "puts no point within the "
              + (section.has(AreaKeys.REGION) ? "region. " : "bounds. ")
              + finer(section.get(TYPE), grid, area)
                  .map(setting -> "A finer spacing would do: " + setting + ".")
                  .orElse("Nor does any grid of this type. Use a wider area, or name a site."));
    }
    if (confirmation.isEmpty() && !section.has(AreaKeys.BOUNDS)) {
      area.region()
          .ifPresent(region -> warnOfMissedGroups(section, density, region, groupsWithPoints));
    }
    if (section.get(BOUNDARY) || confirmation.isPresent()) {
      GridBoundary.forEach(area, grid, counted);
    }
    return new GridOutline(grid, area, count[0]);
  }

  private static void warnOfMissedGroups(
      Section section, Key<?> density, Region region, Set<String> groupsWithPoints) {
    List<String> missed =
        region.groups().stream()
            .filter(group -> !group.isEmpty() && !groupsWithPoints.contains(group))
            .toList();
    if (!missed.isEmpty()) {
      section.warn(
          density,
          "puts no point within "
              + missed.size()
              + " of the region's groups: "
              + missed.stream().limit(5).map(BadInput::quote).collect(Collectors.joining(", "))
              + (missed.size() > 5 ? " and more" : "")
              + ". Use a finer grid if they matter.");
    }
  }

  private static Key<?> density(Section section) {
    Key<?> density =
        switch (section.get(TYPE)) {
          case FIBONACCI -> section.has(SPACING) ? SPACING : POINTS;
          case LATLON -> STEP;
          case H3 -> RESOLUTION;
        };
    section.atMostOneOf(POINTS, SPACING);
    section.forbid(
        "this type of grid, which takes " + density.name(),
        Stream.of(POINTS, SPACING, STEP, RESOLUTION)
            .filter(key -> !key.equals(density))
            .toArray(Key<?>[]::new));
    return density;
  }

  /** Refuses a grid whose calculated size is too large, before any point is generated. */
  private static void checkSize(
      Section section, Key<?> density, SiteGrid grid, GridArea area, int room) {
    double inBox = grid.estimate(area.bounds());
    if (inBox < room / 2.0) {
      return;
    }
    double estimate = area.estimate(grid);
    if (estimate > room * (1 + ESTIMATE_ERROR)) {
      throw tooMany(section, density, estimate);
    }
    if (inBox > InputLimits.GRID_CANDIDATES) {
      throw section.error(
          density,
          "puts about "
              + Math.round(inBox)
              + " points in the box around the region, over the limit of "
              + InputLimits.GRID_CANDIDATES
              + ". Use a coarser grid, or an entry with bounds for each part.");
    }
    if (estimate > room * (1 - ESTIMATE_ERROR)) {
      long count = area.count(grid);
      if (count > room) {
        throw tooMany(section, density, (double) count);
      }
    }
  }

  private static BadInput tooMany(Section section, Key<?> density, double points) {
    return section.error(
        density,
        "makes about "
            + Math.round(points)
            + " sites, and the limit for all of a scenario's entries is "
            + InputLimits.SITES
            + ". Use a coarser grid, or bounds.");
  }

  /** The coarsest round setting, finer than the grid, that puts a point in the area. */
  private static Optional<String> finer(Type type, SiteGrid grid, GridArea area) {
    Stream<Suggestion> suggestions =
        switch (type) {
          case FIBONACCI ->
              roundValues(FINEST_SPACING_KM)
                  .map(
                      km ->
                          new Suggestion(
                              SPACING.name() + ": " + Range.plain(km),
                              SiteGrid.Fibonacci.spaced(km, area.earth())));
          case LATLON ->
              roundValues(FINEST_STEP_DEG)
                  .map(
                      step ->
                          new Suggestion(
                              STEP.name() + ": " + Range.plain(step), new SiteGrid.LatLon(step)));
          case H3 ->
              IntStream.rangeClosed(0, H3Grid.FINEST)
                  .mapToObj(
                      level -> new Suggestion(RESOLUTION.name() + ": " + level, new H3Grid(level)));
        };
    return suggestions
        .filter(
            suggestion ->
                suggestion.grid().estimate(SiteGrid.Bounds.WORLD)
                    > grid.estimate(SiteGrid.Bounds.WORLD))
        .filter(suggestion -> suggestion.grid().estimate(area.bounds()) < MOST_TRIED)
        .filter(suggestion -> area.count(suggestion.grid()) > 0)
        .map(Suggestion::setting)
        .findFirst();
  }

  /** 5000, 2000, 1000, 500 and so on. */
  private static Stream<Double> roundValues(double least) {
    return IntStream.iterate(3, power -> power >= -4, power -> power - 1)
        .boxed()
        .flatMap(power -> Stream.of(5, 2, 1).map(digit -> Double.valueOf(digit + "e" + power)))
        .filter(value -> value >= least);
  }
}
