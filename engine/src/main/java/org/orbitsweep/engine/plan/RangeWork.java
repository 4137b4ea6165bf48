package org.orbitsweep.engine.plan;

import java.io.Serializable;

/**
 * What each task of a {@link RangeBatch} does with its range of designs. It is sent to each
 * executor once, and the executor's threads share it.
 */
public interface RangeWork<R extends Serializable> extends Serializable {
  /** What it finds for one design must not depend on the other designs of the range. */
  R run(Candidates designs, RangeContext context);
}
