package org.orbitsweep.engine.plan;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.Products;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StageContext;
import org.orbitsweep.engine.model.SharedResults;
import org.orbitsweep.engine.simd.Kernels;

/**
 * The products that one task reads: the shared ones, and those that it makes when they are first
 * asked for. It keeps its own only until the last work that may need them is done.
 */
final class TaskProducts {
  private final Task task;
  private final SharedProducts shared;
  private final Kernels kernels;
  private final SharedResults results;
  private final DoubleConsumer progress;
  private final Map<Integer, Serializable> own = new HashMap<>();

  /** By product, the index of the last work on a design that names it. */
  private final Map<Integer, Integer> lastUses = new HashMap<>();

  /** Takes where to report estimated seconds of work as done. */
  TaskProducts(
      Task task,
      SharedProducts shared,
      Kernels kernels,
      SharedResults results,
      DoubleConsumer progress) {
    this.task = task;
    this.shared = shared;
    this.kernels = kernels;
    this.results = results;
    this.progress = progress;
    for (int index = 0; index < task.work().size(); index++) {
      for (Candidate design : task.work().get(index).designs()) {
        for (StageProfile stage : task.stagesOf(design)) {
          lastUses.put(stage.id(), index);
        }
      }
    }
  }

  /** The products of those stages of a design that an analysis or a later stage has declared. */
  Products of(Candidate design, DesignCase designCase, Supplier<List<Stage<?>>> declared) {
    return new Products() {
      @Override
      @SuppressWarnings("unchecked") // An id belongs to one stage, and so to one type of product.
      public <P extends Serializable> P of(Stage<P> stage) {
        if (!declared.get().contains(stage)) {
          throw new IllegalStateException(
              stage.getClass().getSimpleName() + " is read, but was not declared as needed");
        }
        StageProfile profile = task.stagesOf(design).get(designCase.stages().indexOf(stage));
        Serializable product = own.get(profile.id());
        product = product != null ? product : shared.find(profile.id());
        if (product == null) {
          product = stage.make(contextOf(stage, design, designCase, profile.seconds()));
          own.put(profile.id(), product);
        }
        return (P) product;
      }
    };
  }

  /** Takes the estimated seconds of the task's work on the stage. */
  StageContext contextOf(Stage<?> stage, Candidate design, DesignCase designCase, double seconds) {
    return new StageContext(
        kernels,
        results,
        of(design, designCase, stage::inputs),
        share -> progress.accept(share * seconds));
  }

  /** Frees the products that no work after the one with this index needs. */
  void releaseAfter(int work) {
    own.keySet().removeIf(product -> lastUses.getOrDefault(product, 0) <= work);
  }
}
