package org.orbitsweep.engine.propagation;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.GravityField;
import org.orbitsweep.engine.earth.SpaceWeather;

/**
 * The forces on a satellite under RK4, beside the Earth's central and zonal terms.
 *
 * @param field a gravity field, which replaces the central and zonal terms
 * @param densityScale multiplies the density of the air
 * @param weather needed for NRLMSISE-00 alone
 */
public record PerturbingForces(
    @Nullable GravityField field,
    boolean sun,
    boolean moon,
    boolean radiationPressure,
    DragModel drag,
    double densityScale,
    @Nullable SpaceWeather weather)
    implements Serializable {

  public static final PerturbingForces NONE =
      new PerturbingForces(null, false, false, false, DragModel.NONE, 1, null);

  /** The atmospheres. */
  public enum DragModel {
    NONE,
    /** Exponential, and at rest in inertial space. */
    SIMPLE,
    /** NRLMSISE-00, turning with the Earth. */
    NRLMSISE00
  }

  public PerturbingForces {
    if (drag == DragModel.NRLMSISE00 && weather == null) {
      throw new IllegalArgumentException("NRLMSISE-00 needs space weather");
    }
  }

  /** Whether any force depends on the satellite's mass and area. */
  public boolean needsSpacecraftProperties() {
    return radiationPressure || drag != DragModel.NONE;
  }
}
