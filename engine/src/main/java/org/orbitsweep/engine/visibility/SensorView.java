package org.orbitsweep.engine.visibility;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.interval.Intervals;

/**
 * Cuts intervals down to where a sensor sees a site. Each edge of the field is solved on its own,
 * so a field that sweeps over the site in an instant is not missed.
 */
public final class SensorView {
  private final SatelliteFrame satellite;
  private final DoubleUnaryOperator withinCone = this::withinCone;
  private final DoubleUnaryOperator withinPlane = this::withinPlane;

  private double siteX;
  private double siteY;
  private double siteZ;

  private @Nullable Sensor sensor;
  private boolean geodetic;

  /**
   * For each edge of the sensor in hand, the inward normal: ahead, right and down; or a cone's side
   * and cosine.
   */
  private final double[] edges = new double[12];

  private int edge;

  public SensorView(SatelliteFrame satellite) {
    this.satellite = satellite;
  }

  /** Takes an Earth-fixed position in metres. */
  public void aimAt(double x, double y, double z) {
    siteX = x;
    siteY = y;
    siteZ = z;
  }

  public void keep(Sensor next, Intervals intervals) {
    take(next);
    if (next instanceof Sensor.Cone cone) {
      keep(withinCone, cone.inner() > 0 ? 2 : 1, intervals);
    } else {
      keep(withinPlane, 4, intervals);
    }
  }

  private void keep(DoubleUnaryOperator function, int count, Intervals intervals) {
    for (edge = 0; edge < 3 * count && intervals.size() > 0; edge += 3) {
      intervals.keep(function, satellite.resolution());
    }
  }

  @SuppressWarnings("ReferenceEquality") // It only saves working out the same edges again.
  private void take(Sensor next) {
    if (next == sensor) {
      return;
    }
    sensor = next;
    geodetic = next.geodetic();
    if (next instanceof Sensor.Cone cone) {
      setEdge(0, 1, FastMath.cos(cone.outer()), 0);
      setEdge(1, -1, FastMath.cos(cone.inner()), 0);
    } else if (next instanceof Sensor.Rectangle box) {
      SinCos along = FastMath.sinCos(box.along());
      setEdge(0, along.cos(), 0, along.sin());
      setEdge(1, -along.cos(), 0, along.sin());
      setEdge(2, 0, FastMath.cos(box.left()), -FastMath.sin(box.left()));
      setEdge(3, 0, -FastMath.cos(box.right()), FastMath.sin(box.right()));
    }
  }

  private void setEdge(int index, double first, double second, double third) {
    edges[3 * index] = first;
    edges[3 * index + 1] = second;
    edges[3 * index + 2] = third;
  }

  /**
   * Squared, so that it is nearly a parabola of time. A geocentric nadir is not scaled to a unit
   * vector, which spares a root and a division.
   */
  private double withinCone(double u) {
    SatelliteFrame at = satellite.moveTo(u);
    double dx = siteX - at.x;
    double dy = siteY - at.y;
    double dz = siteZ - at.z;
    double down;
    double scale = edges[edge + 1] * edges[edge + 1];
    if (geodetic) {
      at.lookDown(true);
      down = dx * at.downX + dy * at.downY + dz * at.downZ;
    } else {
      down = -(dx * at.x + dy * at.y + dz * at.z);
      scale *= at.x * at.x + at.y * at.y + at.z * at.z;
    }
    return edges[edge] * (down * Math.abs(down) - scale * (dx * dx + dy * dy + dz * dz));
  }

  private double withinPlane(double u) {
    SatelliteFrame at = satellite.moveTo(u);
    at.lookDown(geodetic);
    at.lookAhead(u);
    double dx = siteX - at.x;
    double dy = siteY - at.y;
    double dz = siteZ - at.z;
    double right =
        dx * (at.downY * at.aheadZ - at.downZ * at.aheadY)
            + dy * (at.downZ * at.aheadX - at.downX * at.aheadZ)
            + dz * (at.downX * at.aheadY - at.downY * at.aheadX);
    return edges[edge] * (dx * at.aheadX + dy * at.aheadY + dz * at.aheadZ)
        + edges[edge + 1] * right
        + edges[edge + 2] * (dx * at.downX + dy * at.downY + dz * at.downZ);
  }
}
