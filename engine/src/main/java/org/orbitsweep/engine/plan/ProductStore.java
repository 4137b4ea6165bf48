package org.orbitsweep.engine.plan;

import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.DivisibleStage;
import org.orbitsweep.engine.simd.Kernels;

/** Joins the shares of the products that a batch's tasks send back, and keeps the products. */
public final class ProductStore implements SharedProducts {
  private final DesignSource source;
  private final Map<Integer, Serializable> products = new HashMap<>();

  /** By product, the shares that are in so far, by their index. */
  private final Map<Integer, Map<Integer, Serializable>> unjoined = new HashMap<>();

  public ProductStore(DesignSource source) {
    this.source = source;
  }

  /** Takes what each {@link Work.Production} of a task has given, in order. */
  void add(Task task, List<Serializable> made) {
    for (int k = 0; k < made.size(); k++) {
      Work.Production work = (Work.Production) task.work().get(k);
      int id = task.stagesOf(work.design()).get(work.stage()).id();
      Map<Integer, Serializable> shares = unjoined.computeIfAbsent(id, unused -> new TreeMap<>());
      shares.put(work.share().index(), made.get(k));
      if (shares.size() == work.share().count()) {
        unjoined.remove(id);
        products.put(
            id, shares.size() == 1 ? made.get(k) : join(task, work, List.copyOf(shares.values())));
      }
    }
  }

  @SuppressWarnings("unchecked") // The shares come from this stage.
  private Serializable join(Task task, Work.Production work, List<Serializable> shares) {
    DesignCase designCase = source.read(work.design());
    DivisibleStage<?, Serializable> stage =
        (DivisibleStage<?, Serializable>) designCase.stages().get(work.stage());
    // The inputs of a shared product are shared too, so nothing is computed here.
    TaskProducts inputs =
        new TaskProducts(task, this, Kernels.scalar(), source.shared(), seconds -> {});
    return stage.join(inputs.of(work.design(), designCase, stage::inputs), shares);
  }

  @Override
  public @Nullable Serializable find(int id) {
    return products.get(id);
  }

  /** The products that the next jobs may read, by id. */
  public Map<Integer, Serializable> all() {
    return Collections.unmodifiableMap(products);
  }

  /** Frees the products that no job after this one reads. */
  public void releaseAfter(Job job) {
    job.lastReads().forEach(products::remove);
  }
}
