package org.orbitsweep.engine.study;

import java.io.Serializable;

/**
 * How a design ranks in one goal. Less is better: the weight that the goal's figure leaves out is
 * compared first, and the cost breaks ties. So a design never wins by seeing less, and a site that
 * no design can serve does not make all designs tie.
 *
 * @param leftOut the weight of the sites that have no value of the figure
 * @param cost the figure, negated if more of it is better
 */
public record Standing(double leftOut, double cost) implements Comparable<Standing>, Serializable {
  /** The standing of a null figure. */
  public static final Standing WORST =
      new Standing(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  public Standing {
    // Double.compare would put -0.0 before 0.0.
    cost += 0.0;
  }

  /** The standing by a number that leaves nothing out. */
  public static Standing of(double cost) {
    return new Standing(0, cost);
  }

  @Override
  public int compareTo(Standing other) {
    return leftOut == other.leftOut
        ? Double.compare(cost, other.cost)
        : Double.compare(leftOut, other.leftOut);
  }
}
