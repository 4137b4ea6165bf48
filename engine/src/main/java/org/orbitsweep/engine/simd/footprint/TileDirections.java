package org.orbitsweep.engine.simd.footprint;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The unit vectors from the Earth's centre to a tile's sites, as floats, and a spherical cap around
 * each group of consecutive sites. The search is quickest if the sites of a group lie close
 * together.
 */
public final class TileDirections {
  /** The sites in a group. */
  public static final int GROUP = 8;

  /** The most sites in a tile. Each group then has one bit of an int. */
  public static final int CAPACITY = GROUP * Integer.SIZE;

  // A row for each coordinate of the sites. Entries past the last site are 0.
  static final int X = 0;
  static final int Y = CAPACITY;
  static final int Z = 2 * CAPACITY;

  // Rows for the caps of the groups: the axis, the cosine and the sine of the angular radius, and
  // how far the sine of the distance from a plane can differ from that of the axis.
  static final int GROUP_X = 3 * CAPACITY;
  static final int GROUP_Y = GROUP_X + Integer.SIZE;
  static final int GROUP_Z = GROUP_Y + Integer.SIZE;
  static final int COS_RADIUS = GROUP_Z + Integer.SIZE;
  static final int SIN_RADIUS = COS_RADIUS + Integer.SIZE;
  static final int REACH = SIN_RADIUS + Integer.SIZE;

  /** Taken from a cap's cosine, to allow for the rounding of floats. */
  private static final double SLACK = 2e-6;

  final float[] table = new float[REACH + Integer.SIZE];
  final int sites;
  final int groups;

  public TileDirections(List<Vector3D> directions) {
    sites = directions.size();
    groups = (sites + GROUP - 1) / GROUP;
    for (int site = 0; site < sites; site++) {
      table[X + site] = (float) directions.get(site).getX();
      table[Y + site] = (float) directions.get(site).getY();
      table[Z + site] = (float) directions.get(site).getZ();
    }
    for (int group = 0; group < groups; group++) {
      enclose(group, directions.subList(group * GROUP, Math.min(sites, (group + 1) * GROUP)));
    }
  }

  private void enclose(int group, List<Vector3D> members) {
    Vector3D sum = Vector3D.ZERO;
    for (Vector3D member : members) {
      sum =
          new Vector3D(
              sum.getX() + member.getX(), sum.getY() + member.getY(), sum.getZ() + member.getZ());
    }
    Vector3D axis = sum.getNorm() > 1e-6 ? sum.normalize() : Vector3D.PLUS_K;
    double cosine = 1;
    for (Vector3D member : members) {
      cosine =
          Math.min(
              cosine,
              axis.getX() * member.getX()
                  + axis.getY() * member.getY()
                  + axis.getZ() * member.getZ());
    }
    cosine = Math.max(-1, cosine - SLACK);
    table[GROUP_X + group] = (float) axis.getX();
    table[GROUP_Y + group] = (float) axis.getY();
    table[GROUP_Z + group] = (float) axis.getZ();
    table[COS_RADIUS + group] = (float) cosine;
    table[SIN_RADIUS + group] = (float) Math.sqrt(1 - cosine * cosine);
    table[REACH + group] = (float) Math.sqrt(2 - 2 * cosine);
  }

  /** The component of a vector along a site's direction. */
  public double dot(int site, double x, double y, double z) {
    return table[X + site] * x + table[Y + site] * y + table[Z + site] * z;
  }
}
