package org.orbitsweep.jobs.scenario.places;

import java.util.Optional;
import java.util.Set;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.model.SiteGrid;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.sites.Region;
import org.orbitsweep.jobs.input.sites.Site;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.scenario.files.FileKeys;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.files.SelectKey;
import org.orbitsweep.jobs.scenario.grid.GridArea;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Spelling;
import org.orbitsweep.jobs.scenario.schema.Types;

/** The keys of a grid that say where it lies: {@code bounds} and {@code region}. */
final class AreaKeys {
  private static final Key<Double> SOUTH = Key.of("south", Types.degrees(Site.LATITUDE), "-90");
  private static final Key<Double> NORTH = Key.of("north", Types.degrees(Site.LATITUDE), "90");
  private static final Key<Double> WEST = Key.of("west", Types.degrees(Site.LONGITUDE), "-180");
  private static final Key<Double> EAST = Key.of("east", Types.degrees(Site.LONGITUDE), "180");
  private static final Key<String> GROUP_BY = Key.of("group_by", Types.TEXT);

  static final Key<Section> BOUNDS = Key.section("bounds", Layout.of(SOUTH, NORTH, WEST, EAST));
  static final Key<Section> REGION =
      Key.of("region", Layout.of(SelectKey.SELECT, GROUP_BY).with(FileKeys.LAYOUT));

  private AreaKeys() {}

  static GridArea read(Section grid, Ellipsoid earth, Inputs inputs) {
    Optional<Region> region = grid.find(REGION).map(keys -> region(keys, inputs));
    SiteGrid.Bounds bounds =
        region.isPresent() && !grid.has(BOUNDS) ? region.get().bounds() : bounds(grid.get(BOUNDS));
    return new GridArea(bounds, region, earth);
  }

  private static Region region(Section keys, Inputs inputs) {
    InputFile file = FileKeys.open(keys, inputs);
    Region region =
        Region.read(file, FileKeys.selection(keys), keys.find(GROUP_BY), inputs::warn)
            .orElseThrow(
                () -> keys.error(FileKeys.FILE, "holds no polygon. Give a file that has some."));
    if (keys.has(GROUP_BY) && region.groups().equals(Set.of(""))) {
      throw keys.error(
          GROUP_BY,
          "is not a property of the polygons in "
              + file.name()
              + ". "
              + (region.propertyNames().isEmpty()
                  ? "They have none, so remove it."
                  : Spelling.advice(keys.get(GROUP_BY), region.propertyNames())));
    }
    if (keys.has(GROUP_BY) && region.groups().contains("")) {
      keys.warn(
          GROUP_BY,
          "is empty for some polygons. Their points take the entry's group, if it has one.");
    }
    return region;
  }

  private static SiteGrid.Bounds bounds(Section bounds) {
    if (bounds.get(SOUTH) > bounds.get(NORTH)) {
      throw bounds.error(
          SOUTH, "lies north of north, " + Range.plain(bounds.get(NORTH)) + ". Swap them.");
    }
    return new SiteGrid.Bounds(
        bounds.get(SOUTH), bounds.get(NORTH), bounds.get(WEST), bounds.get(EAST));
  }
}
