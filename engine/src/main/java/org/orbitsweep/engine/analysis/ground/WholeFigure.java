package org.orbitsweep.engine.analysis.ground;

import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.Findings;
import org.orbitsweep.engine.analysis.Totals;
import org.orbitsweep.engine.table.Figure;

/** A figure that one task has worked out for the whole design. */
record WholeFigure(Figure figure, double value) implements Totals {
  @Override
  public void add(Totals other) {
    throw new IllegalStateException(figure.name() + " was worked out twice");
  }

  @Override
  public void conclude(DesignCase designCase, Findings findings) {
    findings.whole().put(figure, value);
  }
}
