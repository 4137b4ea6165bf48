package org.orbitsweep.jobs.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.orbitsweep.engine.coverage.Summary;
import org.orbitsweep.engine.ensemble.EnsembleSummary;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.jobs.plan.WorkUnit;
import org.orbitsweep.jobs.tables.PartFile;

/** What tasks tell the driver. */
final class TaskResult implements Serializable {
  final List<PartFile> files = new ArrayList<>();

  /** The summary's figures of the designs that one task did whole. */
  final Map<Integer, double[]> figures = new HashMap<>();

  /** What has been summed of the others. */
  final Map<Integer, Summary> partial = new HashMap<>();

  final Map<Integer, EnsembleSummary> partialEnsembles = new HashMap<>();

  final Set<String> warnings = new TreeSet<>();

  /** The narrowest vectors that any task ran. */
  int vectorBits = Integer.MAX_VALUE;

  /** Satellites that came down or failed. */
  long ended;

  /** Satellites that could not be followed back from their epoch to the window's start. */
  long late;

  /** The name of the note that a finished unit leaves, for a resumed run. */
  static String noteOf(WorkUnit unit) {
    return "unit-" + unit.id();
  }

  void ran(Kernels kernels) {
    vectorBits = Math.min(vectorBits, kernels.vectorBits());
    kernels
        .fallback()
        .ifPresent(
            reason -> warnings.add("The slower scalar kernels ran, because " + reason + "."));
  }

  void addPartial(int design, Summary summary) {
    partial.computeIfAbsent(design, id -> new Summary()).add(summary);
  }

  void addPartial(int design, EnsembleSummary summary) {
    partialEnsembles.computeIfAbsent(design, id -> new EnsembleSummary()).add(summary);
  }

  void add(TaskResult other) {
    other.partialEnsembles.forEach(this::addPartial);
    files.addAll(other.files);
    figures.putAll(other.figures);
    other.partial.forEach(this::addPartial);
    warnings.addAll(other.warnings);
    vectorBits = Math.min(vectorBits, other.vectorBits);
    ended += other.ended;
    late += other.late;
  }
}
