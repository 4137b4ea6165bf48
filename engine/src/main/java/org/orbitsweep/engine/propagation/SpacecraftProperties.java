package org.orbitsweep.engine.propagation;

import java.io.Serializable;

/**
 * A satellite's ballistic and radiation coefficients, in m²/kg.
 *
 * @param dragAreaToMass the drag coefficient × area / mass
 * @param radiationAreaToMass the reflectivity × area / mass
 */
public record SpacecraftProperties(double dragAreaToMass, double radiationAreaToMass)
    implements Serializable {
  /** A point mass. */
  public static final SpacecraftProperties POINT_MASS = new SpacecraftProperties(0, 0);
}
