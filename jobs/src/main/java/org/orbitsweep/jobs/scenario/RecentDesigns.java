package org.orbitsweep.jobs.scenario;

import java.nio.DoubleBuffer;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.study.DesignRunner;

/**
 * The designs that the driver has read last, to plan them. Tasks in the same JVM take them from
 * here, and do not read them again.
 */
final class RecentDesigns {
  /** As many as the longest list that the driver always plans, or a generation of a search. */
  private static final int MOST_DESIGNS = DesignRunner.SHORT_LIST;

  /** Of all the designs together, as if they shared none. */
  private static final int MOST_SATELLITES_AND_PLACES = 200_000;

  private record Key(int id, DoubleBuffer point, boolean isConfirming) {
    Key(Candidate candidate) {
      this(candidate.id(), DoubleBuffer.wrap(candidate.point()), candidate.isConfirming());
    }
  }

  private final Map<Key, DesignCase> kept = new ConcurrentHashMap<>();
  private final Queue<Key> oldestFirst = new ArrayDeque<>();
  private long size;

  @Nullable DesignCase find(Candidate candidate) {
    return kept.get(new Key(candidate));
  }

  synchronized void keep(Candidate candidate, DesignCase designCase) {
    Key key = new Key(candidate);
    if (kept.putIfAbsent(key, designCase) == null) {
      oldestFirst.add(key);
      size += sizeOf(designCase.design());
    }
    while (kept.size() > MOST_DESIGNS || size > MOST_SATELLITES_AND_PLACES) {
      size -= sizeOf(Objects.requireNonNull(kept.remove(oldestFirst.remove())).design());
    }
  }

  private static int sizeOf(Design design) {
    return design.subject().satellites().size() + design.siteCount() + design.stationCount();
  }
}
