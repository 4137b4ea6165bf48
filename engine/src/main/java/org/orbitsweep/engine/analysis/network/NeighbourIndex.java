package org.orbitsweep.engine.analysis.network;

import java.util.Arrays;

/**
 * Satellites sorted into cubic cells, to find those near one of them. The outermost cells reach to
 * infinity, so that a few high satellites do not coarsen the cells of the many low ones.
 */
final class NeighbourIndex {
  private final SatellitePositions positions;
  private final int cellsPerSide;

  /** By cell, with z changing fastest, where its satellites begin. One more at the end. */
  private final int[] offset;

  private final int[] members;
  private final int[] cellOf;
  private double side;

  NeighbourIndex(SatellitePositions positions) {
    this.positions = positions;
    cellsPerSide = 1 + (int) Math.cbrt(positions.size());
    offset = new int[cellsPerSide * cellsPerSide * cellsPerSide + 1];
    members = new int[positions.size()];
    cellOf = new int[positions.size()];
  }

  void rebuild() {
    double meanRadius =
        Arrays.stream(positions.radius).filter(Double::isFinite).average().orElse(1);
    side = 2 * meanRadius / cellsPerSide;
    Arrays.fill(offset, 0);
    double[] xyz = positions.xyz;
    for (int satellite = 0; satellite < cellOf.length; satellite++) {
      cellOf[satellite] =
          (cell(xyz[3 * satellite]) * cellsPerSide + cell(xyz[3 * satellite + 1])) * cellsPerSide
              + cell(xyz[3 * satellite + 2]);
      offset[cellOf[satellite]]++;
    }
    for (int cell = 1; cell < offset.length; cell++) {
      offset[cell] += offset[cell - 1];
    }
    for (int satellite = cellOf.length - 1; satellite >= 0; satellite--) {
      members[--offset[cellOf[satellite]]] = satellite;
    }
  }

  private int cell(double coordinate) {
    return Math.max(0, Math.min(cellsPerSide - 1, (int) (coordinate / side + cellsPerSide / 2.0)));
  }

  /** Writes all satellites within some metres of one, and some more, and returns how many. */
  int near(int satellite, double reach, int[] into) {
    double x = positions.xyz[3 * satellite];
    double y = positions.xyz[3 * satellite + 1];
    double z = positions.xyz[3 * satellite + 2];
    int count = 0;
    for (int i = cell(x - reach), lastI = cell(x + reach); i <= lastI; i++) {
      double gapX = gap(x, i);
      for (int j = cell(y - reach), lastJ = cell(y + reach); j <= lastJ; j++) {
        double gapY = gap(y, j);
        double left = reach * reach - gapX * gapX - gapY * gapY;
        if (left >= 0) {
          int column = (i * cellsPerSide + j) * cellsPerSide;
          int from = offset[column + cell(z - Math.sqrt(left))];
          int to = offset[column + cell(z + Math.sqrt(left)) + 1];
          System.arraycopy(members, from, into, count, to - from);
          count += to - from;
        }
      }
    }
    return count;
  }

  /** The distance along one axis from a coordinate to a cell. */
  private double gap(double coordinate, int cell) {
    double low = (cell - cellsPerSide / 2.0) * side;
    int own = cell(coordinate);
    return own < cell ? low - coordinate : own > cell ? coordinate - low - side : 0;
  }
}
