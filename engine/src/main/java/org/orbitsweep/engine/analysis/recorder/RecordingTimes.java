package org.orbitsweep.engine.analysis.recorder;

import java.util.List;
import org.orbitsweep.engine.analysis.Products;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.interval.TimeSpans;

/** When the satellites' instruments run, unless they always do. It is equal by value. */
public interface RecordingTimes {
  /** The stages that must be declared to {@link #read} the times. */
  List<Stage<?>> stages();

  TimeSpans read(Products products, int satellite);

  /** About how many spans all satellites have. */
  double spans(Workload workload);
}
