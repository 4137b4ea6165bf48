package org.orbitsweep.engine.visibility;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.Sun;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.angles.AngleKernel;
import org.orbitsweep.engine.simd.arcs.ArcBounds;

/** The Sun's Earth-fixed position, as a polynomial of time over one slab at a time. */
public final class SunEphemeris {
  private static final int NODES = 5;
  private static final double SPACING = Window.SLAB_MICROS / (NODES - 1.0);

  private final Environment environment;

  /** Newton's forward differences of x, y and z over the slab. */
  private final double[][] differences = new double[3][NODES];

  private long slabStart = -1;
  private double x;
  private double y;
  private double z;

  public SunEphemeris(Environment environment) {
    this.environment = environment;
  }

  /** Moves to the slab that holds a time, in microseconds since the window's start. */
  public void enter(long micros) {
    long start = micros - micros % Window.SLAB_MICROS;
    if (start == slabStart) {
      return;
    }
    slabStart = start;
    for (int node = 0; node < NODES; node++) {
      double t = (start + node * SPACING) / 1e6;
      double[] sun =
          environment
              .rotation()
              .toEarthFixed(InertialFrame.GCRF, t)
              .applyTo(Sun.position(environment.window(), t))
              .toArray();
      for (int axis = 0; axis < 3; axis++) {
        differences[axis][node] = sun[axis];
      }
    }
    for (double[] values : differences) {
      for (int order = 1; order < NODES; order++) {
        for (int node = NODES - 1; node >= order; node--) {
          values[node] = (values[node] - values[node - 1]) / order;
        }
      }
    }
  }

  /** The Earth-fixed position of the Sun's centre in metres, at a time of the slab. */
  Vector3D position(double micros) {
    moveTo(micros);
    return new Vector3D(x, y, z);
  }

  /** The elevation of the Sun's centre at a site, in radians, at a time of the slab. */
  public double elevation(SiteVectors sites, int site, long micros) {
    moveTo((double) micros);
    double dx = x - sites.position(site, 0);
    double dy = y - sites.position(site, 1);
    double dz = z - sites.position(site, 2);
    double up =
        dx * sites.vertical(site, 0) + dy * sites.vertical(site, 1) + dz * sites.vertical(site, 2);
    return AngleKernel.atan2(up, Math.sqrt(Math.max(0, dx * dx + dy * dy + dz * dz - up * up)));
  }

  /**
   * Positive while a sphere of the equatorial radius does not hide the Sun's centre from a
   * satellite.
   */
  public double lit(SatelliteFrame satellite, double u) {
    SatelliteFrame at = satellite.moveTo(u);
    moveTo(satellite.micros(u));
    double dx = x - at.x;
    double dy = y - at.y;
    double dz = z - at.z;
    double sunward = (dx * at.x + dy * at.y + dz * at.z) / Math.sqrt(dx * dx + dy * dy + dz * dz);
    return sunward
        + Math.sqrt(
            Math.max(
                0,
                at.x * at.x
                    + at.y * at.y
                    + at.z * at.z
                    - EarthGravity.RADIUS * EarthGravity.RADIUS));
  }

  /**
   * What an arc's bounds prove about {@link #lit}. At a radius r, the shadow holds the directions
   * within asin(R / r) of the anti-solar direction.
   */
  ConstraintSolver.Verdict lightOn(Arcs arcs, int arc) {
    double[] bounds = arcs.bounds();
    int at = arc * ArcBounds.SIZE;
    moveTo(arcs.middle(arc));
    double perDistance = 1 / Math.sqrt(x * x + y * y + z * z);
    SphericalCap path =
        new SphericalCap(
            bounds[at + ArcBounds.AXIS],
            bounds[at + ArcBounds.AXIS + 1],
            bounds[at + ArcBounds.AXIS + 2],
            bounds[at + ArcBounds.COS_CAP],
            bounds[at + ArcBounds.SIN_CAP]);
    double cosine = (path.x() * x + path.y() * y + path.z() * z) * perDistance;
    double perRadius = bounds[at + ArcBounds.INVERSE_MAX_RADIUS];
    // The Earth turns during the arc, and the satellite sees the Sun with a parallax.
    double slack = EarthRotation.RATE / 1e6 * arcs.half(arc) + 2 * perDistance / perRadius;
    if (path.greatestCosine(cosine) + slack < cosShadowEdge(perRadius)) {
      return ConstraintSolver.Verdict.NEVER;
    }
    double least = path.leastCosine(cosine) - slack;
    return least > 0 || least > cosShadowEdge(1 / arcs.leastRadius(arc))
        ? ConstraintSolver.Verdict.ALWAYS
        : ConstraintSolver.Verdict.PARTLY;
  }

  /** The cosine of the angle from the Sun at which the shadow begins. */
  private static double cosShadowEdge(double perRadius) {
    double sine = EarthGravity.RADIUS * perRadius;
    return -Math.sqrt(Math.max(0, 1 - sine * sine));
  }

  /**
   * The beta angle, between the Sun and the orbit's plane, in radians. It is positive on the side
   * of the angular momentum.
   */
  double beta(SatelliteFrame satellite, double u) {
    Vector3D r = satellite.moveTo(u).position();
    Vector3D inertial =
        satellite.velocity(u).add(EarthRotation.RATE, Vector3D.PLUS_K.crossProduct(r));
    moveTo(satellite.micros(u));
    return Math.PI / 2 - Vector3D.angle(r.crossProduct(inertial), new Vector3D(x, y, z));
  }

  private void moveTo(double micros) {
    double s = (micros - slabStart) / SPACING;
    x = interpolate(differences[0], s);
    y = interpolate(differences[1], s);
    z = interpolate(differences[2], s);
  }

  private static double interpolate(double[] terms, double s) {
    double value = terms[NODES - 1];
    for (int node = NODES - 2; node >= 0; node--) {
      value = value * (s - node) + terms[node];
    }
    return value;
  }
}
