package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.Arrays;
import java.util.Optional;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.model.Agility;

/**
 * A graph that has a path for every valid plan. Each chance is cut into <i>cells</i> of start
 * times. An edge joins two cells unless it is proved that no collect of the second can follow one
 * of the first. A path may also wait from a cell to the next of its chance, so only the edges that
 * waiting does not imply are kept.
 */
final class StartGraph {
  /** Finer cells than this share of the shortest collect and settling gain little. */
  private static final int MOST_CELLS_PER_COLLECT = 16;

  /** A cell costs about as much as so many edges. */
  private static final int EDGES_PER_CELL = 8;

  /** Covers the steps of up to a metre between a path's arcs, in radians. */
  private static final double ANGLE_MARGIN = 2e-5;

  /** By chance, its first cell. One more at the end. */
  final int[] firstCell;

  /** By chance, the first of all later chances that can surely follow it. */
  final int[] firstFree;

  final int[] chanceOfCell;

  /** The cells by satellite and time. Every edge leads forwards in this order. */
  final int[] order;

  // By cell, its edges are [firstEdge, endEdge).
  final int[] firstEdge;
  final int[] endEdge;

  /** By edge, the cell that it leads to. */
  int[] target = new int[64];

  int edges;

  private final RequestGroup group;
  private final long cellMicros;

  // By cell, while its satellite is linked.
  private final InertialSight[] atFirstEnd;
  private final InertialSight[] atLastStart;

  /** By chance, an upper bound on the rate of its line of sight in rad/s. */
  private final double[] sightRate;

  /**
   * The finest graph of about so many edges. There is none if a cell would be longer than a collect
   * and its settling, since a path could then go round in circles.
   */
  static Optional<StartGraph> of(RequestGroup group, double mostEdges, Runnable heartbeat) {
    long shortest = Long.MAX_VALUE;
    double pairs = 0;
    double pairMicros = 0;
    for (int chance = 0; chance < group.chances() && pairs < mostEdges; chance++) {
      int satellite = group.satellite[chance];
      Agility agility = group.imager(satellite).agility();
      long imaging = group.imagingMicros[group.request[chance]];
      shortest = Math.min(shortest, imaging + Slews.settleMicros(agility));
      int first = group.firstOpenAt(satellite, group.earliest[chance]);
      long end = group.latestEnd(chance);
      int overlapping = group.firstOpeningAfter(satellite, end) - first;
      pairs +=
          EDGES_PER_CELL
              + group.firstOpeningAfter(satellite, end + Slews.longestMicros(agility))
              - first;
      pairMicros +=
          (double) (EDGES_PER_CELL + overlapping) * (group.latest[chance] - group.earliest[chance]);
    }
    double cell = 1 + Math.max(pairMicros / mostEdges, (double) shortest / MOST_CELLS_PER_COLLECT);
    return pairs >= mostEdges || cell > shortest
        ? Optional.empty()
        : Optional.of(new StartGraph(group, (long) cell, heartbeat));
  }

  private StartGraph(RequestGroup group, long cellMicros, Runnable heartbeat) {
    this.group = group;
    this.cellMicros = cellMicros;
    firstCell = new int[group.chances() + 1];
    for (int chance = 0; chance < group.chances(); chance++) {
      long span = group.latest[chance] - group.earliest[chance];
      firstCell[chance + 1] = firstCell[chance] + (int) (span / cellMicros) + 1;
    }
    int cells = firstCell[group.chances()];
    chanceOfCell = new int[cells];
    for (int chance = 0; chance < group.chances(); chance++) {
      Arrays.fill(chanceOfCell, firstCell[chance], firstCell[chance + 1], chance);
    }
    firstFree = new int[group.chances()];
    sightRate = new double[group.chances()];
    order = new int[cells];
    firstEdge = new int[cells];
    endEdge = new int[cells];
    atFirstEnd = new InertialSight[cells];
    atLastStart = new InertialSight[cells];
    for (int satellite = 0; satellite < group.satellites(); satellite++) {
      sortCells(satellite);
      LinesOfSight lines = group.linesOfSight(satellite);
      int end = group.firstChance[satellite + 1];
      for (int chance = group.firstChance[satellite]; chance < end; chance++) {
        aim(chance, lines);
      }
      for (int chance = group.firstChance[satellite]; chance < end; chance++) {
        link(chance);
      }
      heartbeat.run();
    }
  }

  private long firstStart(int cell) {
    int chance = chanceOfCell[cell];
    return group.earliest[chance] + (cell - firstCell[chance]) * cellMicros;
  }

  private long lastStart(int cell) {
    return Math.min(firstStart(cell) + cellMicros - 1, group.latest[chanceOfCell[cell]]);
  }

  /** Merges the chances' cells. They are all as long, so the open chances simply take turns. */
  private void sortCells(int satellite) {
    int unopened = group.firstChance[satellite];
    int end = group.firstChance[satellite + 1];
    int size = firstCell[unopened];
    int turn = size;
    while (size < firstCell[end]) {
      if (turn < size && order[turn] + 1 == firstCell[chanceOfCell[order[turn]] + 1]) {
        turn++;
      } else if (turn < size
          && (unopened == end || firstStart(order[turn] + 1) < group.earliest[unopened])) {
        order[size++] = order[turn++] + 1;
      } else {
        order[size++] = firstCell[unopened++];
      }
    }
  }

  private void aim(int chance, LinesOfSight lines) {
    int request = group.request[chance];
    double range = Double.POSITIVE_INFINITY;
    for (int cell = firstCell[chance]; cell < firstCell[chance + 1]; cell++) {
      atFirstEnd[cell] = new InertialSight();
      atLastStart[cell] = new InertialSight();
      lines.toSite(
          group.site[request], firstStart(cell) + group.imagingMicros[request], atFirstEnd[cell]);
      lines.toSite(group.site[request], lastStart(cell), atLastStart[cell]);
      range = Math.min(range, Math.min(atFirstEnd[cell].range(), atLastStart[cell].range()));
    }
    SatellitePath path = group.imager(group.satellite[chance]).path();
    double speed = path.speedBound(group.earliest[chance], group.latestEnd(chance));
    double seconds = Math.min(cellMicros, group.latest[chance] - group.earliest[chance]) / 1e6;
    sightRate[chance] = speed / Math.max(1e-9, range - speed * seconds) + EarthRotation.RATE;
  }

  private void link(int chance) {
    int satellite = group.satellite[chance];
    Agility agility = group.imager(satellite).agility();
    int first = group.firstOpenAt(satellite, group.earliest[chance]);
    int end =
        group.firstOpeningAfter(satellite, group.latestEnd(chance) + Slews.longestMicros(agility));
    firstFree[chance] = end;
    // By other chance, the first of its cells that a later cell of this chance leads to.
    int[] reached = Arrays.copyOfRange(firstCell, first + 1, end + 1);
    for (int cell = firstCell[chance + 1] - 1; cell >= firstCell[chance]; cell--) {
      firstEdge[cell] = edges;
      for (int other = first; other < end; other++) {
        if (reached[other - first] > firstCell[other]
            && group.request[other] != group.request[chance]) {
          int sooner = firstFollower(agility, cell, other, reached[other - first]);
          if (sooner < reached[other - first]) {
            reached[other - first] = sooner;
            addEdge(sooner);
          }
        }
      }
      endEdge[cell] = edges;
    }
  }

  private void addEdge(int cell) {
    if (edges == target.length) {
      target = Arrays.copyOf(target, 2 * edges);
    }
    target[edges++] = cell;
  }

  /**
   * The first cell of a chance that may follow a cell, or else {@code end}. None later is tried.
   */
  private int firstFollower(Agility agility, int cell, int chance, int end) {
    int own = chanceOfCell[cell];
    long settled =
        firstStart(cell) + group.imagingMicros[group.request[own]] + Slews.settleMicros(agility);
    double rate = Math.max(sightRate[own], sightRate[chance]);
    double cellSeconds = cellMicros / 1e6;
    int found = end;
    int next = end - 1;
    while (next >= firstCell[chance] && lastStart(next) >= settled) {
      double seconds = (lastStart(next) - settled) / 1e6;
      // Other starts in the two cells leave less time, in which the lines of sight may have drawn
      // closer. The angle within reach is convex in the time, so the best case is at an extreme.
      double less = Math.min(2 * cellSeconds, seconds);
      double reach = Math.max(turn(agility, seconds), turn(agility, seconds - less) + rate * less);
      double excess = atFirstEnd[cell].angleTo(atLastStart[next]) - reach - ANGLE_MARGIN;
      if (excess <= 0) {
        found = next--;
      } else {
        // No cell can follow until the line of sight has had time to move through the excess.
        next -= 1 + (int) Math.min(next, excess / (rate * cellSeconds));
      }
    }
    return found;
  }

  /** The greatest angle of a turn from rest to rest in so many seconds. */
  private static double turn(Agility agility, double seconds) {
    double toFullRate = agility.rate() / agility.acceleration();
    return seconds < 2 * toFullRate
        ? agility.acceleration() * seconds * seconds / 4
        : agility.rate() * (seconds - toFullRate);
  }
}
