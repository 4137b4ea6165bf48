package org.orbitsweep.engine.visibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.propagation.Arcs;

/**
 * The solver of a condition that depends on the satellite alone. The condition is solved once for
 * each arc that some site may see, and all sites share the answer.
 */
public abstract class ArcConditionSolver implements ConstraintSolver {
  private static final int UNSOLVED = -1;
  private static final int NEVER = 0;
  private static final int ALWAYS = 1;

  /**
   * The intervals found in this slab. The first two entries are shared by all arcs on which the
   * condition never or always holds.
   */
  private final List<Intervals> answers =
      new ArrayList<>(List.of(new Intervals(), new Intervals().add(-1, 1)));

  private int answerCount;
  private int[] answerOfArc = new int[0];

  /** Prepares for the arcs of another slab. */
  protected abstract void prepare(Arcs arcs);

  /** Adds the intervals of an arc's argument, within [−1, 1], in which the condition holds. */
  protected abstract void solve(int arc, Intervals holds);

  @Override
  public final void beginSlab(Arcs arcs) {
    if (answerOfArc.length < arcs.size()) {
      answerOfArc = new int[arcs.size()];
    }
    Arrays.fill(answerOfArc, UNSOLVED);
    answerCount = ALWAYS + 1;
    prepare(arcs);
  }

  @Override
  public final Verdict judge(int arc, SphericalCap sites) {
    int answer = answer(arc);
    return answer == NEVER ? Verdict.NEVER : answer == ALWAYS ? Verdict.ALWAYS : Verdict.PARTLY;
  }

  @Override
  public final boolean needsLinesOfSight() {
    return false;
  }

  @Override
  public final void cut(IntervalBatch batch) {
    batch.keepWithin(arc -> answers.get(answer(arc)));
  }

  private int answer(int arc) {
    if (answerOfArc[arc] == UNSOLVED) {
      if (answerCount == answers.size()) {
        answers.add(new Intervals());
      }
      Intervals holds = answers.get(answerCount).clear();
      solve(arc, holds);
      answerOfArc[arc] =
          holds.size() == 0
              ? NEVER
              : holds.from(0) == -1 && holds.to(0) == 1 ? ALWAYS : answerCount++;
    }
    return answerOfArc[arc];
  }
}
