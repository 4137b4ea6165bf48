package org.orbitsweep.engine.access;

import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.simd.footprint.TileDirections;
import org.orbitsweep.engine.simd.passes.SightBatch;
import org.orbitsweep.engine.visibility.SiteVectors;
import org.orbitsweep.engine.visibility.SphericalCap;

/** Up to {@link Tiling#LARGEST} neighbouring sites, which the search handles together. */
public final class Tile {

  private final Sites sites;
  private final int[] siteIds;
  private final Ellipsoid shape;
  private final double maskDeg;

  /** Each site as {@link SightBatch#describeSite} packs it. */
  final double[] descriptions;

  final TileDirections directions;
  final SiteVectors vectors;
  final SiteExtent extent;

  /** The highest of the masks, measured from the plane orthogonal to the radius. */
  final SinCos highestMask;

  /** In radians, a bound on the angle between a site's vertical and its radius. */
  final double greatestTilt;

  /** For each site, the sine of the elevation at which a line of sight grazes the Earth. */
  final double[] sinDips;

  /** Whether some site's mask is below its entry of {@link #sinDips}. */
  final boolean looksThroughEarth;

  /** By site: the sine of the mask, or 1 for a site below {@link #leastSurfaceRadius}. */
  private final double[] steepness;

  private final double greatestSteepness;

  /**
   * Applies {@code maskDeg}, the scenario's elevation mask, to the sites that have no mask of their
   * own.
   */
  public Tile(Sites sites, int[] siteIds, Ellipsoid shape, double maskDeg) {
    this.sites = sites;
    this.siteIds = siteIds.clone();
    this.shape = shape;
    this.maskDeg = maskDeg;
    descriptions = new double[siteIds.length * SightBatch.SITE_SIZE];
    sinDips = new double[siteIds.length];
    steepness = new double[siteIds.length];
    List<Vector3D> outward = new ArrayList<>(siteIds.length);
    List<Vector3D> positions = new ArrayList<>(siteIds.length);
    List<Vector3D> verticals = new ArrayList<>(siteIds.length);
    double lowest = Math.PI / 2;
    double highest = -Math.PI / 2;
    double mostTilted = 0;
    double least = Double.POSITIVE_INFINITY;
    double greatest = 0;
    boolean belowDip = false;
    for (int site = 0; site < siteIds.length; site++) {
      int id = siteIds[site];
      double latitude = toRadians(sites.latDeg()[id]);
      double mask = toRadians(Double.isNaN(sites.maskDeg()[id]) ? maskDeg : sites.maskDeg()[id]);
      SinCos lat = FastMath.sinCos(latitude);
      SinCos lon = FastMath.sinCos(toRadians(sites.lonDeg()[id]));
      double sinMask = FastMath.sin(mask);
      Vector3D meridian = shape.toCartesian(latitude, 0, sites.heightM()[id]);
      SightBatch.describeSite(
          lat, lon, meridian.getX(), meridian.getZ(), sinMask, descriptions, site);
      double radius = meridian.getNorm();
      Vector3D position =
          new Vector3D(meridian.getX() * lon.cos(), meridian.getX() * lon.sin(), meridian.getZ());
      positions.add(position);
      outward.add(position.scalarMultiply(1 / radius));
      verticals.add(new Vector3D(lat.cos() * lon.cos(), lat.cos() * lon.sin(), lat.sin()));
      double ground = 1 / (1 + Math.max(0, sites.heightM()[id]) / shape.equatorialRadius());
      sinDips[site] = -Math.sqrt(1 - ground * ground);
      belowDip |= sinMask < sinDips[site];
      steepness[site] = radius >= leastSurfaceRadius(shape) ? sinMask : 1;
      // The vertical's tilt from the radius is so small that its tangent is a close upper bound.
      double tilt =
          (meridian.getX() * lat.sin() - meridian.getZ() * lat.cos())
              / (meridian.getX() * lat.cos() + meridian.getZ() * lat.sin());
      lowest = Math.min(lowest, mask - Math.abs(tilt));
      highest = Math.max(highest, mask + Math.abs(tilt));
      mostTilted = Math.max(mostTilted, Math.abs(tilt));
      least = Math.min(least, radius);
      greatest = Math.max(greatest, radius);
    }
    looksThroughEarth = belowDip;
    highestMask = FastMath.sinCos(Math.min(Math.PI / 2, highest + Footprints.SLACK));
    greatestTilt = mostTilted + Footprints.SLACK;
    greatestSteepness = Arrays.stream(steepness).max().orElse(-1);
    directions = new TileDirections(outward);
    vectors = new SiteVectors(positions, verticals);
    SphericalCap cap =
        SphericalCap.around(
            outward.stream()
                .map(unit -> new SphericalCap(unit.getX(), unit.getY(), unit.getZ(), 1, 0))
                .toList());
    lowest = Math.max(-Math.PI / 2, lowest - Footprints.SLACK);
    extent = new SiteExtent(cap, FastMath.cos(lowest), FastMath.sin(lowest), least, greatest);
  }

  /** The same sites, with another mask at those that have no mask of their own. */
  Tile withMask(double otherDeg) {
    return otherDeg == maskDeg ? this : new Tile(sites, siteIds, shape, otherDeg);
  }

  /** In metres: nearly every site is farther than this from the Earth's centre. */
  static double leastSurfaceRadius(Ellipsoid shape) {
    return shape.equatorialRadius() * (1 - shape.flattening()) - 1000;
  }

  /**
   * Moves to the front of a list the sites near the surface whose masks have a sine of at most
   * {@code sinMask}. Returns their count.
   */
  int putLowMasksFirst(int[] listed, int count, double sinMask) {
    if (greatestSteepness <= sinMask) {
      return count;
    }
    int low = 0;
    for (int k = 0; sinMask >= -1 && k < count; k++) {
      int site = listed[k];
      if (steepness[site] <= sinMask) {
        listed[k] = listed[low];
        listed[low++] = site;
      }
    }
    return low;
  }

  public SiteVectors vectors() {
    return vectors;
  }

  public int size() {
    return siteIds.length;
  }

  /** The id in the scenario of a site of this tile. */
  public int siteId(int site) {
    return siteIds[site];
  }
}
