package org.orbitsweep.engine.model;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.earth.Ellipsoid;

/** A set of points that covers the Earth, each weighing the area that it stands for. */
public interface SiteGrid {

  /** Receives a point, with its longitude in (−180, 180]. */
  interface PointConsumer {
    void accept(double latDeg, double lonDeg, double areaKm2);
  }

  /** A box of latitude and longitude, edges included. It crosses 180° if west lies east of east. */
  record Bounds(double southDeg, double northDeg, double westDeg, double eastDeg) {
    public static final Bounds WORLD = new Bounds(-90, 90, -180, 180);

    public double widthDeg() {
      return eastDeg >= westDeg
          ? Math.min(360, eastDeg - westDeg)
          : ((eastDeg - westDeg) % 360 + 360) % 360;
    }

    boolean holdsLatitude(double latDeg) {
      return southDeg <= latDeg && latDeg <= northDeg;
    }

    boolean holdsLongitude(double lonDeg) {
      double fromWest = lonDeg - westDeg;
      return fromWest - 360 * Math.floor(fromWest / 360) <= widthDeg();
    }

    /**
     * False only if the box is farther from a point than the given angle at the Earth's centre. For
     * an angle of 0 it tells exactly whether the box holds the point.
     */
    public boolean isNear(double latDeg, double lonDeg, double arcDeg) {
      if (latDeg < southDeg - arcDeg || latDeg > northDeg + arcDeg) {
        return false;
      }
      double share = FastMath.sin(toRadians(arcDeg)) / FastMath.cos(toRadians(latDeg));
      if (arcDeg >= 90 || share >= 1) {
        return true;
      }
      double margin = toDegrees(FastMath.asin(share));
      return new Bounds(southDeg, northDeg, westDeg - margin, westDeg + widthDeg() + margin)
          .holdsLongitude(lonDeg);
    }
  }

  /** About how many points lie within the bounds, without making them. */
  double estimate(Bounds bounds);

  /** Gives the points within the bounds, in the grid's order. */
  void forEach(Bounds bounds, Ellipsoid shape, PointConsumer consumer);

  /** A grid of the same type with about that many times the points in an area. */
  SiteGrid denser(double factor);

  /** The distance of two neighbours along a meridian, in degrees of arc. */
  default double spacingDeg() {
    return toDegrees(Math.sqrt(4 * Math.PI / estimate(Bounds.WORLD)));
  }

  /** A spiral of points of equal area, from north to south. */
  record Fibonacci(long points) implements SiteGrid {
    private static final double GOLDEN_ANGLE_DEG = 137.50776405003785;

    /** The spiral whose points each stand for a square of about that side. */
    public static Fibonacci spaced(double spacingKm, Ellipsoid shape) {
      double areaKm2 = shape.zoneArea(-Math.PI / 2, Math.PI / 2) / 1e6;
      return new Fibonacci(Math.max(1, Math.round(areaKm2 / (spacingKm * spacingKm))));
    }

    @Override
    public double estimate(Bounds bounds) {
      return (index(bounds.southDeg()) - index(bounds.northDeg())) * bounds.widthDeg() / 360;
    }

    @Override
    public SiteGrid denser(double factor) {
      return new Fibonacci(Math.max(1, Math.round(points * factor)));
    }

    private double index(double latDeg) {
      return (1 - FastMath.sin(toRadians(latDeg))) * points / 2;
    }

    @Override
    public void forEach(Bounds bounds, Ellipsoid shape, PointConsumer consumer) {
      double area = shape.zoneArea(-Math.PI / 2, Math.PI / 2) / 1e6 / points;
      long last = Math.min(points - 1, (long) index(bounds.southDeg()) + 1);
      for (long i = Math.max(0, (long) index(bounds.northDeg()) - 1); i <= last; i++) {
        double lon = Sites.wrapLongitude(i * GOLDEN_ANGLE_DEG);
        if (bounds.holdsLongitude(lon)) {
          double lat = toDegrees(StrictMath.asin(1 - (2.0 * i + 1) / points));
          if (bounds.holdsLatitude(lat)) {
            consumer.accept(lat, lon, area);
          }
        }
      }
    }
  }

  /**
   * The centres of square cells laid from 90° S and 180° W, row by row from the south. If the step
   * does not divide the globe evenly, a last, partial cell gets a point only if its centre is on
   * the globe. The last point's weight includes the remaining area.
   */
  record LatLon(double stepDeg) implements SiteGrid {
    @Override
    public double estimate(Bounds bounds) {
      return Math.max(1, (bounds.northDeg() - bounds.southDeg()) / stepDeg)
          * Math.max(1, bounds.widthDeg() / stepDeg);
    }

    @Override
    public void forEach(Bounds bounds, Ellipsoid shape, PointConsumer consumer) {
      int rows = cells(180);
      int columns = cells(360);
      int[] kept =
          IntStream.range(0, columns).filter(k -> bounds.holdsLongitude(centre(-180, k))).toArray();
      for (int row = 0; row < rows; row++) {
        if (!bounds.holdsLatitude(centre(-90, row))) {
          continue;
        }
        double south = -90 + row * stepDeg;
        double north = row == rows - 1 ? 90 : south + stepDeg;
        double zone = shape.zoneArea(toRadians(south), toRadians(north)) / 1e6;
        for (int column : kept) {
          double width = column == columns - 1 ? 360 - column * stepDeg : stepDeg;
          consumer.accept(centre(-90, row), centre(-180, column), zone * width / 360);
        }
      }
    }

    @Override
    public SiteGrid denser(double factor) {
      return new LatLon(stepDeg / Math.sqrt(factor));
    }

    @Override
    public double spacingDeg() {
      return stepDeg;
    }

    private int cells(double extentDeg) {
      return (int) Math.ceil(extentDeg / stepDeg - 0.5 - 1e-9);
    }

    /** Rounded, so that a step of 0.1° gives 10.05 and not 10.050000000000011. */
    private double centre(double origin, int cell) {
      return Math.rint((origin + (cell + 0.5) * stepDeg) * 1e10) / 1e10;
    }
  }
}
