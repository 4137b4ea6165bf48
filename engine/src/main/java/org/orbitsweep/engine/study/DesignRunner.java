package org.orbitsweep.engine.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.plan.Batch;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.Candidates;
import org.orbitsweep.engine.plan.Demand;
import org.orbitsweep.engine.plan.DesignBuffer;
import org.orbitsweep.engine.plan.DesignProfile;
import org.orbitsweep.engine.plan.DesignSource;
import org.orbitsweep.engine.plan.Evaluator;
import org.orbitsweep.engine.plan.ImpossibleDesignException;
import org.orbitsweep.engine.plan.RangeBatch;
import org.orbitsweep.engine.plan.RangeContext;
import org.orbitsweep.engine.plan.RangeWork;

/**
 * Runs lists of a study's designs to the end. The driver reads and plans a short list, or one of
 * large designs, which may have to be split among tasks. A long list of small designs is cut into
 * ranges unread, and each task reads its own.
 */
public final class DesignRunner {
  /** A list up to this length takes the driver a fraction of a second to read. */
  public static final int SHORT_LIST = 1024;

  /** A design that takes longer than this, in seconds, is worth planning. */
  private static final double LONGEST_DESIGN = 2;

  /**
   * Each buffer of designs makes its own products. So a stage must be quicker than this, in
   * seconds.
   */
  private static final double LONGEST_STAGE = 0.05;

  private static final double MOST_DESIGN_BYTES = 16e6;
  private static final int MOST_EXAMPLES = 64;

  /** A task's work on its range: read each design once, and run it. */
  private record RunAll(Batch.Wanted wanted, Set<String> keptGroups, int bufferSize)
      implements RangeWork<TrialBlock> {
    @Override
    public TrialBlock run(Candidates designs, RangeContext context) {
      TrialBlock trials = new TrialBlock(designs.size(), keptGroups);
      DesignBuffer.readAll(
          context.source(),
          designs,
          bufferSize,
          (candidate, reason) -> {
            trials.addImpossible(candidate.id(), reason);
            context.progress().accept(1);
          },
          buffer -> buffer.run(context, wanted, keptGroups).forEach(trials::addFinished));
      return trials;
    }
  }

  private final DesignSource source;
  private final DesignSpace space;
  private final Set<String> keptGroups;
  private final List<DesignProfile> typical;
  private final Map<Integer, DesignProfile> profilesById = new HashMap<>();
  private @Nullable SharingOrder order;

  /** Takes designs that can exist and are like the study's, which need not be read again. */
  public DesignRunner(
      DesignSource source, DesignSpace space, Goals goals, List<DesignProfile> typical) {
    this.source = source;
    this.space = space;
    this.typical = typical;
    keptGroups = goals.groups();
    typical.forEach(profile -> profilesById.put(profile.candidate().id(), profile));
  }

  /**
   * Whether a list of so many designs, which are like some others, is left to the tasks to read.
   */
  public static boolean cutsIntoRanges(int designs, List<DesignProfile> typical, int sites) {
    return designs > SHORT_LIST
        && typical.stream()
            .allMatch(
                profile -> {
                  Demand alone = Demand.of(List.of(profile), sites);
                  return alone.seconds() <= LONGEST_DESIGN
                      && alone.heapBytes() <= MOST_DESIGN_BYTES
                      && profile.stages().stream()
                          .allMatch(stage -> stage.seconds() <= LONGEST_STAGE);
                });
  }

  public DesignSource source() {
    return source;
  }

  public List<DesignProfile> typical() {
    return typical;
  }

  /** At most some dozens of the typical designs, drawn at random. */
  private List<DesignProfile> examples() {
    int count = Math.min(MOST_EXAMPLES, typical.size());
    // Even steps might keep in step with a parameter, and so miss its other values.
    Random random = new Random(0);
    return IntStream.range(0, count)
        .mapToObj(k -> typical.get(count == typical.size() ? k : random.nextInt(typical.size())))
        .toList();
  }

  int sites() {
    return source.read(typical.get(0).candidate()).design().siteCount();
  }

  boolean cutsIntoRanges(Candidates candidates) {
    return candidates.size() > SHORT_LIST && cutsIntoRanges(candidates.size(), typical, sites());
  }

  SharingOrder.Sorted sort(Candidates candidates) {
    if (order == null) {
      order =
          new SharingOrder(
              source, space, examples().stream().map(DesignProfile::candidate).toList());
    }
    return order.sort(candidates);
  }

  /** About how many of some designs share each pass search. */
  public double designsPerSearch(Candidates candidates) {
    return (double) candidates.size() / sort(candidates).searches();
  }

  /** The mean time of a design that shares no work. */
  public double secondsEach() {
    int sites = sites();
    return examples().stream()
        .mapToDouble(profile -> Demand.of(List.of(profile), sites).seconds())
        .average()
        .orElseThrow();
  }

  /** Runs designs, and passes on their trials singly or in blocks. */
  public void run(
      Candidates candidates,
      Batch.Wanted wanted,
      Batch.Progress progress,
      Evaluator evaluator,
      Consumer<Trial> single,
      Consumer<TrialBlock> blocks) {
    if (cutsIntoRanges(candidates)) {
      SharingOrder.Sorted sorted = sort(candidates);
      int leastInTask = Math.min(sorted.bufferSize() / 2, candidates.size() / sorted.searches());
      evaluator.evaluate(
          new RangeBatch<>(
              new RunAll(wanted, keptGroups, sorted.bufferSize()),
              sorted.candidates(),
              secondsEach(),
              leastInTask,
              progress),
          blocks);
      return;
    }
    List<DesignProfile> designs =
        profilesOf(
            candidates, (candidate, reason) -> single.accept(Trial.impossible(candidate, reason)));
    if (!designs.isEmpty()) {
      Map<Integer, DesignFigures> figures =
          evaluator.evaluate(new Batch(designs, wanted, keptGroups, progress));
      for (DesignProfile design : designs) {
        Candidate candidate = design.candidate();
        single.accept(
            Trial.of(candidate, Objects.requireNonNull(figures.get(candidate.id())), null));
      }
    }
  }

  /** Runs the designs of a front once more, for their tables. */
  public void writeTables(List<Trial> front, double shareDone, Evaluator evaluator) {
    List<Candidate> candidates = front.stream().map(Trial::candidate).toList();
    Batch.Progress progress = new Batch.Progress(shareDone, 1, "writing the tables of the front");
    run(
        Candidates.copyOf(candidates),
        Batch.Wanted.TABLES,
        progress,
        evaluator,
        trial -> {},
        block -> {});
  }

  List<DesignProfile> profilesOf(Candidates candidates, BiConsumer<Candidate, String> impossible) {
    List<DesignProfile> designs = new ArrayList<>();
    for (Candidate candidate : candidates) {
      try {
        designs.add(profileOf(candidate));
      } catch (ImpossibleDesignException e) {
        impossible.accept(candidate, e.reason());
      }
    }
    return designs;
  }

  DesignProfile profileOf(Candidate candidate) {
    DesignProfile known = profilesById.get(candidate.id());
    // A search numbers its designs anew.
    return known != null && Arrays.equals(known.candidate().point(), candidate.point())
        ? known
        : DesignProfile.of(source, candidate);
  }
}
