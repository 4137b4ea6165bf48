package org.orbitsweep.engine.propagation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.Moon;
import org.orbitsweep.engine.earth.Sun;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.propagation.GravityKernel;
import org.orbitsweep.engine.simd.propagation.PinesCoefficients;
import org.orbitsweep.engine.simd.propagation.Rk4Kernel;
import org.orbitsweep.engine.simd.propagation.Rk4Stage;
import org.orbitsweep.engine.simd.propagation.SurfaceKernel;

/** The forces that are switched on, summed in GCRF for one lane group. */
final class ForceSum implements Rk4Kernel.AccelerationModel {
  private final GravityKernel gravity;
  private final HourlyPole pole;
  private final List<Rk4Kernel.AccelerationModel> others = new ArrayList<>();

  ForceSum(PerturbingForces forces, HourlyPole pole, Environment environment, Kernels kernels) {
    this.gravity = kernels.gravity();
    this.pole = pole;
    HourlyEphemeris sun = new HourlyEphemeris(t -> Sun.position(environment.window(), t));
    if (forces.field() != null) {
      others.add(harmonics(new PinesCoefficients(forces.field()), environment.rotation()));
    }
    if (forces.sun()) {
      others.add((stage, t) -> gravity.addFarBody(stage, Sun.GM, sun.at(t)));
    }
    if (forces.moon()) {
      HourlyEphemeris moon = new HourlyEphemeris(t -> Moon.position(environment.window(), t));
      others.add((stage, t) -> gravity.addThirdBody(stage, Moon.GM, moon.at(t)));
    }
    SurfaceKernel surface = kernels.surface();
    if (forces.radiationPressure()) {
      others.add((stage, t) -> surface.addSunlight(stage, sun.at(t)));
    }
    if (forces.drag() == PerturbingForces.DragModel.SIMPLE) {
      others.add(
          (stage, t) ->
              surface.addSimpleDrag(
                  stage, environment.shape(), pole.axis(), forces.densityScale()));
    }
    if (forces.drag() == PerturbingForces.DragModel.NRLMSISE00) {
      others.add(
          new NrlmsiseDrag(
              Objects.requireNonNull(forces.weather()),
              forces.densityScale(),
              pole,
              environment,
              kernels));
    }
  }

  @Override
  public void accelerate(Rk4Stage stage, double t) {
    gravity.zonals(stage, pole.field());
    for (Rk4Kernel.AccelerationModel force : others) {
      force.accelerate(stage, t);
    }
  }

  private Rk4Kernel.AccelerationModel harmonics(PinesCoefficients field, EarthRotation rotation) {
    double[] scratch = new double[GravityKernel.SCRATCH];
    return new Rk4Kernel.AccelerationModel() {
      private double turnedAt = Double.NaN;
      private double[][] matrix = new double[0][];

      @Override
      public void accelerate(Rk4Stage stage, double t) {
        // Every other Runge-Kutta stage is at the same time as the stage before.
        if (t != turnedAt) {
          turnedAt = t;
          matrix = rotation.toEarthFixed(InertialFrame.GCRF, t).getMatrix();
        }
        gravity.addHarmonics(stage, field, matrix, scratch);
      }
    };
  }
}
