package org.orbitsweep.engine.plan;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.model.Memo;
import org.orbitsweep.engine.model.SearchSpec;

/**
 * Numbers the searches and the stages of a study's designs, so that two get the same id only if
 * they are equal. The planner shares work by these ids alone.
 *
 * <p>The values of a million designs would not fit the heap. So only a value's hash is kept, with a
 * design that has the value, and that design is read again if another value has the same hash.
 */
final class SharingIds {
  /** Stands for a design's search, in place of an index into its stages. */
  private static final int SEARCH = -1;

  private static final int RECENT_VALUES = 8;

  /** Where a value can be found again, and the next entry that has the same hash. */
  private record Entry(int id, Candidate candidate, int stage, @Nullable Entry next) {}

  private final DesignSource source;
  private final Map<Integer, Entry> byHash = new HashMap<>();
  private final Memo<Object> recentValues = new Memo<>(RECENT_VALUES);
  private int count;

  SharingIds(DesignSource source) {
    this.source = source;
  }

  static SharingIds of(DesignSource source) {
    return source.shared().get(SharingIds.class, SharingIds.class, () -> new SharingIds(source));
  }

  int ofSearch(Candidate candidate, SearchSpec search) {
    return idOf(search, candidate, SEARCH);
  }

  /** Takes the stage's index in {@link DesignCase#stages}. */
  int ofStage(Candidate candidate, Stage<?> stage, int index) {
    return idOf(stage, candidate, index);
  }

  private synchronized int idOf(Object value, Candidate candidate, int stage) {
    int hash = value.hashCode();
    Entry first = byHash.get(hash);
    for (Entry entry = first; entry != null; entry = entry.next()) {
      if ((entry.stage() == SEARCH) == (stage == SEARCH) && valueOf(entry).equals(value)) {
        return entry.id();
      }
    }
    byHash.put(hash, new Entry(count, candidate, stage, first));
    recentValues.get(count, () -> value);
    return count++;
  }

  private Object valueOf(Entry entry) {
    return recentValues.get(
        entry.id(),
        () -> {
          DesignCase designCase = source.read(entry.candidate());
          return entry.stage() == SEARCH
              ? designCase.design().siteSearch()
              : designCase.stages().get(entry.stage());
        });
  }
}
