package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plans each satellite forwards in time by a beam search over a few starts in each chance. It is
 * for batteries that cannot afford a long slew. Each collect must then point nearly where the last
 * one did, even orbits later, so a plan is a chain that annealing breaks by almost any move.
 */
final class ChainSearch {
  /** The share of the capacity above which a slew is costly. */
  private static final double COSTLY_SHARE = 0.25;

  /** How many chains are kept. */
  private static final int BEAM = 1000;

  private static final int MOST_STARTS = 64;
  private static final int FEWEST_STARTS = 3;

  /**
   * Most chains are passed over at a glance, so several are tried for a unit of {@link WorkCount}.
   */
  private static final int TRIES_PER_WORK = 3;

  /** A start of a chance. */
  private record Start(int chance, long micros) {}

  /** Some collects in a row, by the last of them. The empty chain has a blank booking. */
  private static final class Chain {
    final @Nullable Chain previous;
    final Booking last;
    final double weight;
    final BitSet served = new BitSet();

    /** By reservoir, at {@link #micros}, which is not before the last collect's end. */
    final double[] levels;

    long micros;

    Chain(@Nullable Chain previous, Booking last, double weight, double[] levels) {
      this.previous = previous;
      this.last = last;
      this.weight = weight;
      this.levels = levels;
      micros = last.end();
    }
  }

  private final Draft draft;
  private final RequestGroup group;
  private final CollectTimeline timeline;
  private final Slews slews;
  private final List<Reservoir> reservoirs;
  private final List<Chain> beam = new ArrayList<>();
  private final LevelChange change = new LevelChange();
  private final InertialSight sight = new InertialSight();

  /** By reservoir, the idle time from the end of the collect at hand to the window's end. */
  private final LevelChange[] rest;

  private ChainSearch(Draft draft, CollectTimeline timeline) {
    this.draft = draft;
    this.timeline = timeline;
    group = draft.group;
    slews = timeline.slews;
    reservoirs = group.reservoirs(timeline.satellite);
    rest = Stream.generate(LevelChange::new).limit(reservoirs.size()).toArray(LevelChange[]::new);
  }

  /** Whether the work is enough, and some satellite's longest slew takes much of its battery. */
  static boolean suits(Draft draft, long work) {
    return startsPerChance(draft.group, work) >= FEWEST_STARTS
        && draft.timelines().stream().anyMatch(timeline -> hasCostlySlews(draft.group, timeline));
  }

  private static boolean hasCostlySlews(RequestGroup group, CollectTimeline timeline) {
    double seconds = timeline.slews.longestMicros / 1e6;
    return group.reservoirs(timeline.satellite).stream()
        .anyMatch(
            reservoir -> reservoir.slewDraw() * seconds > COSTLY_SHARE * reservoir.capacity());
  }

  private static int startsPerChance(RequestGroup group, long work) {
    return (int) Math.min(MOST_STARTS, TRIES_PER_WORK * work / BEAM / group.chances());
  }

  /**
   * @param progress takes the share of the satellites that is done since the last call
   */
  static Draft plan(RequestGroup group, long work, DoubleConsumer progress) {
    Draft draft = new Draft(group);
    for (CollectTimeline timeline : draft.timelines()) {
      new ChainSearch(draft, timeline).run(startsPerChance(group, work));
      progress.accept(1.0 / group.satellites());
    }
    return draft;
  }

  private void run(int startsPerChance) {
    double[] initial = reservoirs.stream().mapToDouble(Reservoir::initial).toArray();
    beam.add(new Chain(null, Booking.blank(), 0, initial));
    starts(startsPerChance).forEach(this::extendTo);

    Deque<Booking> collects = new ArrayDeque<>();
    Chain best = beam.stream().max(Comparator.comparingDouble(chain -> chain.weight)).orElseThrow();
    for (; best.previous != null; best = best.previous) {
      collects.addFirst(best.last);
    }
    collects.forEach(collect -> draft.append(collect.chance, collect.start));
    timeline.supplies.reviewScarcity();
  }

  /** Of the waiting requests, in order of time. */
  private List<Start> starts(int perChance) {
    List<Start> starts = new ArrayList<>();
    int end = group.firstChance[timeline.satellite + 1];
    for (int chance = group.firstChance[timeline.satellite]; chance < end; chance++) {
      long span = group.latest[chance] - group.earliest[chance];
      if (!draft.booking(group.request[chance]).isBooked()) {
        for (int k = 0; k < (span == 0 ? 1 : perChance); k++) {
          starts.add(new Start(chance, group.earliest[chance] + span * k / (perChance - 1)));
        }
      }
    }
    starts.sort(Comparator.comparingLong(Start::micros));
    return starts;
  }

  /** Adds the heaviest chain that ends with a start. Of two as heavy, it takes the thriftier. */
  private void extendTo(Start start) {
    int request = group.request[start.chance()];
    Booking collect = new Booking(request, group.site[request], group.imagingMicros[request]);
    collect.chance = start.chance();
    collect.start = start.micros();
    slews.aim(collect.site, collect.start, sight);
    for (int k = 0; k < rest.length; k++) {
      Reservoir reservoir = reservoirs.get(k);
      rest[k].clear();
      rest[k].flow(
          reservoir.inflow(),
          (double) collect.end(),
          (double) group.problem.windowMicros(),
          0,
          reservoir.capacity());
    }

    Chain best = null;
    double[] bestLevels = new double[reservoirs.size()];
    double[] levels = new double[reservoirs.size()];
    for (Chain chain : beam) {
      if (chain.served.get(request) || (best != null && chain.weight < best.weight)) {
        continue;
      }
      double slew =
          chain.last.isCollect()
              ? slews.micros(chain.last.sightAtEnd, sight)
              : slews.microsAfter(chain.last, collect.site, collect.start);
      if (chain.last.end() + slew <= collect.start
          && canAfford(chain, collect, slew, levels)
          && (best == null || chain.weight > best.weight || fullness(levels) > fullness(bestLevels))
          && lastTheWindow(levels)) {
        best = chain;
        System.arraycopy(levels, 0, bestLevels, 0, levels.length);
      }
    }
    if (best != null) {
      slews.aim(collect.site, collect.end(), collect.sightAtEnd);
      Chain longer = new Chain(best, collect, best.weight + group.weight[request], bestLevels);
      longer.served.or(best.served);
      longer.served.set(request);
      keep(longer);
    }
  }

  /** Leaves the levels at the collect's end in {@code levels}. */
  private boolean canAfford(Chain chain, Booking collect, double slewMicros, double[] levels) {
    // No later slew begins before this time, so the idle time up to it is followed only once.
    long idleUntil = Math.max(chain.micros, collect.start - slews.longestMicros);
    for (int k = 0; k < levels.length; k++) {
      change.clear();
      flow(k, (double) chain.micros, (double) idleUntil, 0);
      chain.levels[k] = change.end(chain.levels[k]);
    }
    chain.micros = idleUntil;

    double turn = collect.start - slewMicros;
    for (int k = 0; k < levels.length; k++) {
      change.clear();
      flow(k, (double) idleUntil, turn, 0);
      flow(k, turn, (double) collect.start, reservoirs.get(k).slewDraw());
      flow(k, (double) collect.start, (double) collect.end(), reservoirs.get(k).imagingDraw());
      if (change.lowest(chain.levels[k]) < 0) {
        return false;
      }
      levels[k] = change.end(chain.levels[k]);
    }
    return true;
  }

  /** Whether some levels at the end of the collect at hand survive the eclipses after it. */
  private boolean lastTheWindow(double[] levels) {
    for (int k = 0; k < levels.length; k++) {
      if (rest[k].lowest(levels[k]) < 0) {
        return false;
      }
    }
    return true;
  }

  private void flow(int reservoir, double from, double to, double draw) {
    Reservoir own = reservoirs.get(reservoir);
    change.flow(own.inflow(), from, to, draw, own.capacity());
  }

  private double fullness(double[] levels) {
    double sum = 0;
    for (int k = 0; k < levels.length; k++) {
      sum += levels[k] / reservoirs.get(k).capacity();
    }
    return sum;
  }

  /** A full beam loses the oldest of its lightest chains, but never the empty one. */
  private void keep(Chain chain) {
    beam.add(chain);
    if (beam.size() > BEAM) {
      int lightest = 1;
      for (int k = 2; k < beam.size(); k++) {
        lightest = beam.get(k).weight < beam.get(lightest).weight ? k : lightest;
      }
      beam.remove(lightest);
    }
  }
}
