package org.orbitsweep.engine.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.SharedResults;

/**
 * Some designs that a task has read, and keeps until it has planned and run them. So each is read
 * once, and neighbours share their work as in any batch.
 */
public final class DesignBuffer implements DesignSource {
  /** The size of a buffer whose designs share work: twice as many as can share one search. */
  public static final int FOR_SHARING = 512;

  /**
   * The size of any other buffer. So few designs are still in the processor's cache when they are
   * run.
   */
  public static final int USUAL = 64;

  private static final int MOST_SATELLITES_AND_SITES = 200_000;

  private final DesignSource origin;
  private final transient SharingIds ids = new SharingIds(this);
  private final transient Map<Integer, DesignCase> cases = new HashMap<>();
  private final transient List<DesignProfile> profiles = new ArrayList<>();
  private transient @Nullable Design latest;
  private int satellitesAndSites;

  private DesignBuffer(DesignSource origin) {
    this.origin = origin;
  }

  /**
   * Reads a list of designs, and passes on one full buffer after another.
   *
   * @param size the most designs in a buffer
   * @param impossible takes each design that cannot exist, with the reason
   */
  public static void readAll(
      DesignSource source,
      List<Candidate> candidates,
      int size,
      BiConsumer<Candidate, String> impossible,
      Consumer<DesignBuffer> buffers) {
    DesignBuffer buffer = new DesignBuffer(source);
    for (Candidate candidate : candidates) {
      try {
        buffer.add(candidate, source.read(candidate));
      } catch (ImpossibleDesignException e) {
        impossible.accept(candidate, e.reason());
      }
      if (buffer.cases.size() == size || buffer.satellitesAndSites > MOST_SATELLITES_AND_SITES) {
        buffers.accept(buffer);
        buffer = new DesignBuffer(source);
      }
    }
    if (!buffer.cases.isEmpty()) {
      buffers.accept(buffer);
    }
  }

  private void add(Candidate candidate, DesignCase designCase) {
    cases.put(candidate.id(), designCase);
    DesignProfile profile = DesignProfile.of(this, ids, candidate, designCase);
    profiles.add(profile);
    // Neighbours with the same satellites, or the same sites, hold one list of them.
    Design design = designCase.design();
    satellitesAndSites +=
        latest != null && design.subject().equals(latest.subject()) ? 0 : profile.satellites();
    satellitesAndSites +=
        latest != null && design.sites().sites().equals(latest.sites().sites())
            ? 0
            : design.siteCount();
    latest = design;
  }

  public List<DesignProfile> profiles() {
    return profiles;
  }

  /** Runs the designs in the calling thread, and returns their figures by id. */
  public Map<Integer, DesignFigures> run(
      RangeContext context, Batch.Wanted wanted, Set<String> keptGroups) {
    Plan plan =
        Plan.forOneThread(this, new Batch(profiles, wanted, keptGroups, Batch.Progress.WHOLE));
    double designsPerSecond =
        profiles.size() / plan.jobs().stream().mapToDouble(Job::seconds).sum();
    BatchResults results =
        new LocalEvaluator(
                this,
                context.sink(),
                seconds -> context.progress().accept(seconds * designsPerSecond))
            .run(plan);
    context.warnings().addAll(results.warnings());
    return results.figures();
  }

  @Override
  public DesignCase read(Candidate candidate) {
    return Objects.requireNonNull(cases.get(candidate.id()));
  }

  @Override
  public SharedResults shared() {
    return origin.shared();
  }
}
