package org.orbitsweep.engine.study.walker;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Searches all delta patterns of a size, on all cores. Each pattern is searched on its own against
 * a limit that is the same for all, so the result does not depend on the number of cores.
 */
public final class WalkerSynthesis {
  /** The largest size that is searched. The time grows with about the cube of the size. */
  public static final int MOST_SATELLITES = 500;

  /**
   * The limit on the central angle grows by this factor until some pattern meets it, so that few
   * patterns ever do.
   */
  private static final double LIMIT_GROWTH = 1.03;

  /** About how much more area the footprints of a good pattern have than the band. */
  private static final double USUAL_OVERLAP = 2.2;

  private final CoverageGoal goal;
  private final int maxPlanes;
  private volatile double shareDone;

  /** A search of every pattern. */
  public WalkerSynthesis(CoverageGoal goal) {
    this(goal, MOST_SATELLITES);
  }

  /** A search of the patterns that have at most {@code maxPlanes} planes. */
  public WalkerSynthesis(CoverageGoal goal, int maxPlanes) {
    this.goal = goal;
    this.maxPlanes = maxPlanes;
  }

  /** The estimated progress of the current call, from 0 to 1. Safe to call from any thread. */
  public double shareDone() {
    return shareDone;
  }

  /**
   * The best design of each size. A size is left out if none of its designs keeps the separation.
   */
  public List<WalkerDesign> bestOfEach(int fromSize, int toSize) {
    double work = IntStream.rangeClosed(fromSize, toSize).mapToDouble(WalkerSynthesis::cost).sum();
    double done = 0;
    List<WalkerDesign> designs = new ArrayList<>();
    for (int size = fromSize; size <= toSize; size++) {
      bestOf(size, done / work, cost(size) / work).ifPresent(designs::add);
      done += cost(size);
    }
    return designs;
  }

  /**
   * The best design of the smallest size that covers with at most a given central angle, in
   * radians.
   */
  public Optional<WalkerDesign> smallestWithin(double centralAngle) {
    double fewest = goal.fewestSatellites(centralAngle);
    for (int size = (int) Math.min(Math.ceil(fewest), MOST_SATELLITES + 1);
        size <= MOST_SATELLITES;
        size++) {
      Optional<WalkerDesign> best =
          bestWithin(searchesOf(size), centralAngle + InclinationSearch.TOLERANCE)
              .filter(design -> design.centralAngle() <= centralAngle);
      if (best.isPresent()) {
        return best;
      }
      shareDone = Math.max(share(size / fewest), Math.pow((double) size / MOST_SATELLITES, 5));
    }
    return Optional.empty();
  }

  private Optional<WalkerDesign> bestOf(int size, double shareBefore, double shareOfSize) {
    List<InclinationSearch> searches = searchesOf(size);
    // A band without area has no bound by area.
    double least = Math.max(goal.leastCentralAngle(size), 0.1 / size);
    for (double limit = least;
        searches.stream().anyMatch(InclinationSearch::isPossible);
        limit *= LIMIT_GROWTH) {
      Optional<WalkerDesign> best = bestWithin(searches, limit);
      if (best.isPresent()) {
        return best;
      }
      shareDone = shareBefore + shareOfSize * share(Math.pow(limit / least, 2));
    }
    return Optional.empty();
  }

  private List<InclinationSearch> searchesOf(int size) {
    return DeltaPattern.allOf(size).stream()
        .filter(pattern -> pattern.planes() <= maxPlanes)
        .map(pattern -> new InclinationSearch(pattern, goal))
        .toList();
  }

  /**
   * The best design within a limit on the central angle. Of equally good designs, the fewest planes
   * win.
   */
  private static Optional<WalkerDesign> bestWithin(List<InclinationSearch> searches, double limit) {
    List<WalkerDesign> designs =
        searches.parallelStream()
            .map(search -> search.bestWithin(limit))
            .flatMap(Optional::stream)
            .toList();
    double least = designs.stream().mapToDouble(WalkerDesign::centralAngle).min().orElse(0);
    return designs.stream()
        .filter(design -> design.centralAngle() < least + InclinationSearch.ROUNDING)
        .findFirst();
  }

  private static double cost(int size) {
    return Math.pow(size + 20, 3);
  }

  /** The likely share of the work that is done when designs of this overlap are ruled out. */
  private static double share(double overlap) {
    return Math.tanh(Math.pow(overlap / USUAL_OVERLAP, 5));
  }
}
