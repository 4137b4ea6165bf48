package org.orbitsweep.engine.propagation;

import java.io.Serializable;

/**
 * How a satellite takes the air and the light, in m²/kg.
 *
 * @param dragArea the drag coefficient × area / mass
 * @param lightArea the reflectivity × area / mass
 */
public record Body(double dragArea, double lightArea) implements Serializable {
  /** A point mass. */
  public static final Body POINT = new Body(0, 0);
}
