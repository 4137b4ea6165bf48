package org.orbitsweep.engine.simd.propagation;

import java.lang.reflect.Field;
import org.orekit.models.earth.atmosphere.NRLMSISE00;

/**
 * The fitted coefficients of NRLMSISE-00 (Picone et al. 2002), in the tables in which the model is
 * distributed. They are Orekit's, which has no accessor for them. Indices start at 0.
 */
final class NrlmsiseTables {
  /** The expansion of the exospheric temperature. */
  static final double[] PT = table("PT", double[].class);

  /** The expansion of the temperature's gradient at the base of the thermosphere. */
  static final double[] PS = table("PS", double[].class);

  /** The expansions at the base of He, O, N₂, the temperature, O₂, Ar, H, N and anomalous O. */
  static final double[][] PD = table("PD", double[][].class);

  /** The scales of the temperatures, and the height of the base. */
  static final double[] PTM = table("PTM", double[].class);

  /** The scales of the profiles of He, O, N₂, O₂, Ar, H, N and anomalous O. */
  static final double[][] PDM = table("PDM", double[][].class);

  /** The fitted factors on those scales. */
  static final double[][] PDL = table("PDL", double[][].class);

  private NrlmsiseTables() {}

  private static <T> T table(String name, Class<T> type) {
    try {
      Field field = NRLMSISE00.class.getDeclaredField(name);
      field.setAccessible(true);
      return type.cast(field.get(null));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this version of Orekit has no NRLMSISE-00 table " + name, e);
    }
  }
}
