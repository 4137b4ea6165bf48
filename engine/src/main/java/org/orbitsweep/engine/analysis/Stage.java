package org.orbitsweep.engine.analysis;

import java.io.Serializable;
import java.util.List;

/**
 * Work whose result, its product, is needed by analyses or by later stages, such as the contacts or
 * their schedule.
 *
 * <p>A stage is an immutable value, and is given no design. That value is its only input, so equal
 * stages have equal products, and the designs of a batch that name equal stages share one product.
 * It is computed once: in tasks of its own if it is costly or if several tasks need it, and
 * otherwise in the one task that needs it.
 */
public interface Stage<P extends Serializable> {

  /** What the progress bar says while its tasks run, such as "searching for contacts". */
  String activity();

  /** The stages whose products it reads. */
  default List<Stage<?>> inputs() {
    return List.of();
  }

  /** What it takes for any design that names it, beyond the cost of its inputs. */
  Cost cost(Workload workload);

  /** About how many bytes its product takes. */
  double productBytes(Workload workload);

  /** Computes the product, which is never changed afterwards. */
  P make(StageContext context);
}
