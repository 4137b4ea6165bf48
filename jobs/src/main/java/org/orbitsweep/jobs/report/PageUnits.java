package org.orbitsweep.jobs.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.orbitsweep.engine.table.Unit;

/** Tells the page's scripts the symbol of each {@link Unit}, and the units for its axes. */
final class PageUnits {
  /**
   * A unit for an axis.
   *
   * @param size its size in the unit of the table's column
   * @param below the axis uses the first unit for which it reaches less than this many
   */
  private record AxisUnit(String symbol, double size, double below) {
    static AxisUnit of(Unit stored, String symbol, double below) {
      return new AxisUnit(symbol, stored.convert(1, symbol).orElseThrow(), below);
    }
  }

  /** The last unit has no limit. */
  private static final double ANY = Double.NaN;

  private PageUnits() {}

  static void addTo(PageData page) {
    Map<String, String> symbols = new TreeMap<>();
    Map<String, List<Map<String, Object>>> axes = new TreeMap<>();
    for (Unit unit : Unit.values()) {
      symbols.put(unit.name(), unit.symbol());
      axes.put(unit.name(), axisUnits(unit).stream().map(PageUnits::describe).toList());
    }
    page.put("symbols", symbols);
    page.put("axisUnits", axes);
  }

  private static List<AxisUnit> axisUnits(Unit unit) {
    return switch (unit) {
      case SECONDS ->
          List.of(
              AxisUnit.of(unit, "s", 180),
              AxisUnit.of(unit, "min", 180),
              AxisUnit.of(unit, "h", 120),
              AxisUnit.of(unit, "days", ANY));
      case GIGABYTES ->
          List.of(
              AxisUnit.of(unit, "MB", 1000),
              AxisUnit.of(unit, "GB", 1000),
              AxisUnit.of(unit, "TB", ANY));
      case SHARE -> List.of(AxisUnit.of(unit, unit.symbol(), ANY));
      default -> List.of(new AxisUnit(unit.symbol(), 1, ANY));
    };
  }

  private static Map<String, Object> describe(AxisUnit axis) {
    return Map.of("symbol", axis.symbol(), "size", axis.size(), "below", axis.below());
  }
}
