package org.orbitsweep.engine.simd.propagation;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.orbitsweep.engine.simd.platform.Species.S;
import static org.orbitsweep.engine.simd.platform.Species.WIDTH;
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

import jdk.incubator.vector.DoubleVector;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.SimpleAtmosphere;
import org.orbitsweep.engine.earth.Sun;

final class VectorSurface extends SurfaceKernel {

  @Override
  public void addSimpleDrag(Rk4Stage stage, Ellipsoid shape, Vector3D pole, double scale) {
    double[] rows = stage.rows;
    int sum = stage.sum;
    double radius = shape.equatorialRadius();
    double flat = radius * shape.flattening();
    double flat2 = flat * shape.flattening();
    double base = radius + SimpleAtmosphere.BASE_HEIGHT;
    double density = -0.5 * scale * SimpleAtmosphere.BASE_DENSITY;
    DoubleVector poleX = broadcast(S, pole.getX());
    DoubleVector poleY = broadcast(S, pole.getY());
    DoubleVector poleZ = broadcast(S, pole.getZ());
    for (int i = 0; i < stage.size; i += WIDTH) {
      DoubleVector x = fromArray(S, rows, X + i);
      DoubleVector y = fromArray(S, rows, Y + i);
      DoubleVector z = fromArray(S, rows, Z + i);
      DoubleVector perR = fromArray(S, rows, PER_DISTANCE + i);
      DoubleVector sine = x.fma(poleX, y.fma(poleY, z.mul(poleZ))).mul(perR);
      DoubleVector sine2 = sine.mul(sine);
      DoubleVector dip =
          broadcast(S, 1.0)
              .sub(sine2)
              .fma(
                  perR.fma(broadcast(S, 2 * radius * flat2), broadcast(S, -0.5 * flat2)),
                  broadcast(S, flat));
      DoubleVector u = sine2.fma(dip, fromArray(S, rows, DISTANCE + i).sub(base)).mul(PER_HEIGHT);
      u = u.blend(broadcast(S, THINNEST), u.compare(LT, broadcast(S, THINNEST)));
      DoubleVector u2 = u.mul(u);
      DoubleVector thinning =
          u.fma(broadcast(S, 1 / 120.0), broadcast(S, 1 / 24.0))
              .fma(u2, u.fma(broadcast(S, 1 / 6.0), broadcast(S, 0.5)))
              .fma(u2, u.add(1.0));
      for (int k = 0; k < SQUARINGS; k++) {
        thinning = thinning.mul(thinning);
      }
      DoubleVector vx = fromArray(S, rows, VX + i);
      DoubleVector vy = fromArray(S, rows, VY + i);
      DoubleVector vz = fromArray(S, rows, VZ + i);
      DoubleVector speed = vx.fma(vx, vy.fma(vy, vz.mul(vz))).sqrt();
      DoubleVector brake = fromArray(S, rows, DRAG_AREA + i).mul(density).mul(speed).mul(thinning);
      brake.fma(vx, fromArray(S, rows, sum + X + i)).intoArray(rows, sum + X + i);
      brake.fma(vy, fromArray(S, rows, sum + Y + i)).intoArray(rows, sum + Y + i);
      brake.fma(vz, fromArray(S, rows, sum + Z + i)).intoArray(rows, sum + Z + i);
    }
  }

  @Override
  public void addSunlight(Rk4Stage stage, Vector3D sun) {
    double[] rows = stage.rows;
    int sum = stage.sum;
    double perSunRadius = sun.getNorm() / Sun.RADIUS;
    for (int i = 0; i < stage.size; i += WIDTH) {
      DoubleVector x = fromArray(S, rows, X + i);
      DoubleVector y = fromArray(S, rows, Y + i);
      DoubleVector z = fromArray(S, rows, Z + i);
      DoubleVector awayX = x.sub(sun.getX());
      DoubleVector awayY = y.sub(sun.getY());
      DoubleVector awayZ = z.sub(sun.getZ());
      DoubleVector perR = fromArray(S, rows, PER_DISTANCE + i);
      DoubleVector perD =
          broadcast(S, 1.0).div(awayX.fma(awayX, awayY.fma(awayY, awayZ.mul(awayZ))).sqrt());
      // The angle between the centres of the two discs, and the radius of the Earth's.
      DoubleVector cosApart = x.fma(awayX, y.fma(awayY, z.mul(awayZ))).mul(perR).mul(perD);
      DoubleVector sinLimb = perR.mul(EarthGravity.RADIUS);
      DoubleVector sines =
          broadcast(S, 1.0)
              .sub(cosApart.mul(cosApart))
              .mul(broadcast(S, 1.0).sub(sinLimb.mul(sinLimb)));
      DoubleVector overLimb = sines.abs().sqrt().sub(cosApart.mul(sinLimb)).max(cosApart.neg());
      DoubleVector height = overLimb.mul(perSunRadius).max(-1.0).min(1.0);
      DoubleVector share = broadcast(S, 0.0);
      for (int k = DISC.length - 1; k >= 0; k--) {
        share = share.fma(height.mul(height), broadcast(S, DISC[k]));
      }
      DoubleVector push =
          share
              .fma(height, broadcast(S, 0.5))
              .mul(fromArray(S, rows, LIGHT_AREA + i))
              .mul(perD.mul(perD).mul(perD).mul(SUNLIGHT));
      push.fma(awayX, fromArray(S, rows, sum + X + i)).intoArray(rows, sum + X + i);
      push.fma(awayY, fromArray(S, rows, sum + Y + i)).intoArray(rows, sum + Y + i);
      push.fma(awayZ, fromArray(S, rows, sum + Z + i)).intoArray(rows, sum + Z + i);
    }
  }
}
