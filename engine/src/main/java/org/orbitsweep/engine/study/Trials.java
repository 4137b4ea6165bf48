package org.orbitsweep.engine.study;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.plan.Candidates;

/**
 * The trials of a sweep, by id. Those that come in blocks stay in their columns, and get an object
 * only while they are looked at. A later trial of a design replaces an earlier one.
 */
public final class Trials extends AbstractList<Trial> implements RandomAccess {
  private final Candidates candidates;
  private final @Nullable Trial[] single;
  private final @Nullable TrialBlock[] blocks;
  private final int[] rows;

  /** Takes candidates that are numbered from 0. */
  public Trials(Candidates candidates) {
    this.candidates = candidates;
    single = new Trial[candidates.size()];
    blocks = new TrialBlock[candidates.size()];
    rows = new int[candidates.size()];
  }

  public void put(Trial trial) {
    single[trial.id()] = trial;
  }

  public void putAll(TrialBlock block) {
    for (int row = 0; row < block.size(); row++) {
      int id = block.id(row);
      single[id] = null;
      blocks[id] = block;
      rows[id] = row;
    }
  }

  @Override
  public Trial get(int id) {
    Trial trial = single[id];
    return trial != null
        ? trial
        : Objects.requireNonNull(blocks[id]).trial(rows[id], candidates.get(id));
  }

  @Override
  public int size() {
    return rows.length;
  }
}
