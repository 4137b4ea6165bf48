package org.orbitsweep.engine.study.pruning;

import java.io.Serializable;
import org.orbitsweep.engine.study.Standing;

/**
 * A design that is not finished, and may meet the requirements.
 *
 * @param best its best possible standing in each goal, which is proved
 * @param likely its standings over a sample of the sites. They only decide what is run first
 * @param isLikelyToMeet whether it meets the requirements over that sample
 */
record Contender(int id, Standing[] best, Standing[] likely, boolean isLikelyToMeet)
    implements Serializable {
  /** A design of which only its bounds are known. */
  Contender(int id, Standing[] best) {
    this(id, best, best, true);
  }
}
