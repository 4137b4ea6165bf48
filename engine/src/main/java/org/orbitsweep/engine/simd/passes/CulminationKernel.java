package org.orbitsweep.engine.simd.passes;

import static org.orbitsweep.engine.simd.passes.SightBatch.ALL;
import static org.orbitsweep.engine.simd.passes.SightBatch.FIRST;
import static org.orbitsweep.engine.simd.passes.SightBatch.LAST;
import static org.orbitsweep.engine.simd.passes.SightBatch.PENDING;
import static org.orbitsweep.engine.simd.passes.SightBatch.SPARE;
import static org.orbitsweep.engine.simd.passes.SightBatch.TAYLOR;
import static org.orbitsweep.engine.simd.passes.SightBatch.TURN;

import org.orbitsweep.engine.simd.platform.Form;

/**
 * Finds where the elevation of each line of sight turns.
 *
 * <p>With h the up component, ρ the range and R the batch's inner radius, it solves the
 * <i>climb</i> (h′ρ² − hρρ′)/(ρ² + Rh). That has the sign of the elevation's rate, and on a round
 * orbit is a sine of time. Being so nearly a line, it mostly takes one Newton step. A lane that may
 * turn twice or does not converge is marked {@link SightBatch#inDoubt}.
 */
public abstract sealed class CulminationKernel permits ScalarCulminations, VectorCulminations {
  /**
   * A Newton step under this, in u, is the last. It leaves an error under its square, which is 0.2
   * ms in low orbit, and the peak follows from the probe's derivatives.
   */
  static final double LAST_STEP = 1e-3;

  /** Unless the step crosses the mask: then a pass may lie within it, and it must be this small. */
  static final double GRAZING_STEP = 1e-6;

  /** How far the climb's Bézier form may stray from a line or a constant, and still be trusted. */
  static final double LEEWAY = 0.8;

  private final SightLineKernel sightLines;

  CulminationKernel(SightLineKernel sightLines) {
    this.sightLines = sightLines;
  }

  public static CulminationKernel of(Form form) {
    return form == Form.VECTOR ? new VectorCulminations() : new ScalarCulminations();
  }

  /**
   * Turns an Earth-fixed arc into the lines of sight of the lanes from {@code firstLane} to before
   * {@code endLane}. The next few lanes may be overwritten.
   *
   * @param arc where its coefficients start in {@code arcs}: x, y and z of each power, from 0 up
   */
  public final void project(double[] arcs, int arc, SightBatch batch, int firstLane, int endLane) {
    sightLines.project(arcs, arc, batch, firstLane, endLane);
  }

  /**
   * Solves every lane, and leaves the probes from which {@link RiseSetKernel} starts. Each stage is
   * a short loop of its own, so that the processor can overlap its rounds.
   */
  public final void solve(SightBatch batch) {
    sightLines.expandAtEnds(batch);
    probe(batch, TAYLOR, FIRST, ALL);
    probe(batch, SPARE, LAST, ALL);
    guess(batch);
    batch.dropSpareLanes();
    for (int steps = 0; steps < SightBatch.MOST_STEPS; steps++) {
      int wanted = steps == 0 ? ALL : PENDING;
      sightLines.expandAtTurn(batch, wanted);
      probe(batch, TAYLOR, TURN, wanted);
      if (!step(batch)) {
        return;
      }
    }
    batch.doubtPending();
  }

  /**
   * Evaluates the margin and the climb at a probe from the Taylor terms there, at least where
   * {@code wanted} is not 0.
   */
  abstract void probe(SightBatch batch, int taylor, int probe, int wanted);

  /**
   * Places the turn at the root of the cubic through the ends' climbs and their rates, or at the
   * higher end if the climb keeps its sign. Doubts a lane unless that cubic is clearly monotonic or
   * clearly of one sign.
   */
  abstract void guess(SightBatch batch);

  /**
   * Finds the peak one Newton step from the probe, moves the probe there if that step was too long,
   * and tells whether any was.
   */
  abstract boolean step(SightBatch batch);
}
