package org.orbitsweep.engine.plan;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The products that earlier jobs of a batch have made, by the ids of their stages. */
public interface SharedProducts {

  /** Returns null if the plan leaves the product to the one task that needs it. */
  @Nullable Serializable find(int id);
}
