package org.orbitsweep.engine.analysis.passes;

import java.util.List;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.table.Column;

/** Adds two columns of integers to a table of passes, such as when and where each is delivered. */
public interface PassAnnotation {
  /** Works out the added values of one pass. Times are microseconds since the window's start. */
  interface Annotator {
    /** Sets {@code row} of both arrays, to {@link Column#NO_INTEGER} for null. */
    void annotate(
        int satellite, int place, long start, long end, long[] first, long[] second, int row);
  }

  /**
   * The columns, which read {@link PassRows#firstAnnotation} and {@link PassRows#secondAnnotation}.
   */
  List<Column<PassRows>> columns();

  /** Starts on the passes of the satellites from one id to under another. */
  Annotator annotator(AnalysisContext context, int firstSatellite, int endSatellite);
}
