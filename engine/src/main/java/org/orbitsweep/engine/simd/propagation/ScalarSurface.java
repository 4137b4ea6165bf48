package org.orbitsweep.engine.simd.propagation;

import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.DISTANCE;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.DRAG_AREA;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.LIGHT_AREA;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.PER_DISTANCE;
import static org.orbitsweep.engine.simd.propagation.StateBlock.VX;
import static org.orbitsweep.engine.simd.propagation.StateBlock.VY;
import static org.orbitsweep.engine.simd.propagation.StateBlock.VZ;
import static org.orbitsweep.engine.simd.propagation.StateBlock.X;
import static org.orbitsweep.engine.simd.propagation.StateBlock.Y;
import static org.orbitsweep.engine.simd.propagation.StateBlock.Z;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.SimpleAtmosphere;
import org.orbitsweep.engine.earth.Sun;

final class ScalarSurface extends SurfaceKernel {

  @Override
  public void addSimpleDrag(Rk4Stage stage, Ellipsoid shape, Vector3D pole, double scale) {
    double[] rows = stage.rows;
    int sum = stage.sum;
    double radius = shape.equatorialRadius();
    double flat = radius * shape.flattening();
    double flat2 = flat * shape.flattening();
    double base = radius + SimpleAtmosphere.BASE_HEIGHT;
    double density = -0.5 * scale * SimpleAtmosphere.BASE_DENSITY;
    double poleX = pole.getX();
    double poleY = pole.getY();
    double poleZ = pole.getZ();
    for (int i = 0; i < stage.size; i++) {
      double x = rows[X + i];
      double y = rows[Y + i];
      double z = rows[Z + i];
      double perR = rows[PER_DISTANCE + i];
      double sine = fma(x, poleX, fma(y, poleY, z * poleZ)) * perR;
      double sine2 = sine * sine;
      double dip = fma(1 - sine2, fma(perR, 2 * radius * flat2, -0.5 * flat2), flat);
      double u = fma(sine2, dip, rows[DISTANCE + i] - base) * PER_HEIGHT;
      u = u < THINNEST ? THINNEST : u;
      double u2 = u * u;
      double thinning = fma(fma(fma(u, 1 / 120.0, 1 / 24.0), u2, fma(u, 1 / 6.0, 0.5)), u2, u + 1);
      for (int k = 0; k < SQUARINGS; k++) {
        thinning = thinning * thinning;
      }
      double vx = rows[VX + i];
      double vy = rows[VY + i];
      double vz = rows[VZ + i];
      double speed = Math.sqrt(fma(vx, vx, fma(vy, vy, vz * vz)));
      double brake = rows[DRAG_AREA + i] * density * speed * thinning;
      rows[sum + X + i] = fma(brake, vx, rows[sum + X + i]);
      rows[sum + Y + i] = fma(brake, vy, rows[sum + Y + i]);
      rows[sum + Z + i] = fma(brake, vz, rows[sum + Z + i]);
    }
  }

  @Override
  public void addSunlight(Rk4Stage stage, Vector3D sun) {
    double[] rows = stage.rows;
    int sum = stage.sum;
    double perSunRadius = sun.getNorm() / Sun.RADIUS;
    for (int i = 0; i < stage.size; i++) {
      double x = rows[X + i];
      double y = rows[Y + i];
      double z = rows[Z + i];
      double awayX = x - sun.getX();
      double awayY = y - sun.getY();
      double awayZ = z - sun.getZ();
      double perR = rows[PER_DISTANCE + i];
      double perD = 1 / Math.sqrt(fma(awayX, awayX, fma(awayY, awayY, awayZ * awayZ)));
      // The angle between the centres of the two discs, and the radius of the Earth's.
      double cosApart = fma(x, awayX, fma(y, awayY, z * awayZ)) * perR * perD;
      double sinLimb = perR * EarthGravity.RADIUS;
      double sines = (1 - cosApart * cosApart) * (1 - sinLimb * sinLimb);
      double overLimb = Math.max(Math.sqrt(Math.abs(sines)) - cosApart * sinLimb, -cosApart);
      double height = Math.min(Math.max(overLimb * perSunRadius, -1), 1);
      double share = 0;
      for (int k = DISC.length - 1; k >= 0; k--) {
        share = fma(share, height * height, DISC[k]);
      }
      double push =
          fma(share, height, 0.5) * rows[LIGHT_AREA + i] * (perD * perD * perD * SUNLIGHT);
      rows[sum + X + i] = fma(push, awayX, rows[sum + X + i]);
      rows[sum + Y + i] = fma(push, awayY, rows[sum + Y + i]);
      rows[sum + Z + i] = fma(push, awayZ, rows[sum + Z + i]);
    }
  }
}
