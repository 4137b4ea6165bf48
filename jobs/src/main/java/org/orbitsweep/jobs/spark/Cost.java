package org.orbitsweep.jobs.spark;

import static java.lang.Math.toRadians;

import org.orbitsweep.engine.earth.Gravity;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.jobs.scenario.Design;
import org.orbitsweep.jobs.scenario.Member;

/** A rough estimate of the work of a design, in seconds of one core. */
record Cost(double propagation, double search) {
  // Measured on one core with AVX-512. Only their ratios and their order of size matter.
  private static final double PASS = 80e-9;
  private static final double INTEGRATED_REVOLUTION = 6e-6;
  private static final double ANALYTIC_REVOLUTION = 20e-6;

  /** A satellite that hangs in the sky makes no new pass, but is still searched this often. */
  private static final double ARC_SECONDS = 1800;

  static Cost of(Design design, int sites) {
    double window = design.window().seconds();
    double mask = toRadians(design.maskDeg());
    double propagation = 0;
    double passes = 0;
    for (Member member : design.members()) {
      double motion = member.satellite().origin().meanMotion();
      double revolutions = window * motion / (2 * Math.PI);
      double radius = Math.max(Gravity.RADIUS, Math.cbrt(Gravity.GM / (motion * motion)));
      double footprint = Math.acos(Gravity.RADIUS * Math.cos(mask) / radius) - mask;
      boolean integrated = member.satellite().dynamics().model() == Dynamics.Model.RK4;
      propagation += (1 + revolutions) * (integrated ? INTEGRATED_REVOLUTION : ANALYTIC_REVOLUTION);
      passes +=
          revolutions * Math.sin(footprint)
              + (1 + window / ARC_SECONDS) * (1 - Math.cos(footprint)) / 2;
    }
    return new Cost(propagation, passes * sites * PASS);
  }
}
