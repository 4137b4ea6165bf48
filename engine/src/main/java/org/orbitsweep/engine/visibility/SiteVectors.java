package org.orbitsweep.engine.visibility;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The Earth-fixed positions, in metres, and the geodetic verticals of the sites of one tile. */
public final class SiteVectors {
  private static final int SIZE = 6;

  private final double[] values;

  public SiteVectors(List<Vector3D> positions, List<Vector3D> verticals) {
    values = new double[SIZE * positions.size()];
    for (int site = 0; site < positions.size(); site++) {
      System.arraycopy(positions.get(site).toArray(), 0, values, SIZE * site, 3);
      System.arraycopy(verticals.get(site).toArray(), 0, values, SIZE * site + 3, 3);
    }
  }

  public int size() {
    return values.length / SIZE;
  }

  /** A component of a site's position, along axis 0, 1 or 2 for x, y or z. */
  public double position(int site, int axis) {
    return values[SIZE * site + axis];
  }

  public double vertical(int site, int axis) {
    return values[SIZE * site + 3 + axis];
  }
}
