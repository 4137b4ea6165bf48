package org.orbitsweep.jobs.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.orbitsweep.engine.coverage.Summary;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.jobs.tables.PartFile;

/** What tasks tell the driver. */
final class Outcome implements Serializable {
  final List<PartFile> files = new ArrayList<>();
  final Summary summary = new Summary();
  final Set<String> warnings = new TreeSet<>();

  /** The narrowest vectors that any task ran. */
  int vectorBits = Integer.MAX_VALUE;

  /** Satellites that came down or failed. */
  int ended;

  /** Satellites that could not be followed back from their epoch to the window's start. */
  int late;

  void ran(Kernels kernels) {
    vectorBits = Math.min(vectorBits, kernels.vectorBits());
    kernels
        .fallback()
        .ifPresent(
            reason -> warnings.add("The slower scalar kernels ran, because " + reason + "."));
  }

  Outcome add(Outcome other) {
    files.addAll(other.files);
    summary.add(other.summary);
    warnings.addAll(other.warnings);
    vectorBits = Math.min(vectorBits, other.vectorBits);
    ended += other.ended;
    late += other.late;
    return this;
  }
}
