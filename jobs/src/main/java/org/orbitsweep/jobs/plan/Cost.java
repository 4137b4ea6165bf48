package org.orbitsweep.jobs.plan;

import static java.lang.Math.toRadians;

import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.GravityField;
import org.orbitsweep.engine.ensemble.Ensemble;
import org.orbitsweep.engine.model.SatelliteDefinition;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.PerturbingForces;
import org.orbitsweep.jobs.scenario.Design;
import org.orbitsweep.jobs.scenario.Output;

/**
 * A rough estimate of the work of a design, as if its sites lay all over the globe. Times are
 * seconds of one core.
 *
 * @param parts its satellites, or the blocks of its ensemble
 * @param orbits the time for the tables that need no sites
 */
record Cost(int parts, double passes, double propagation, double search, double orbits) {
  // Measured on one core with AVX-512. The plan needs only their ratios and their order of size.
  private static final double DESIGN = 200e-6;
  private static final double PASS = 110e-9;
  private static final double PASS_ROW = 200e-9;
  private static final double SITE_HOUR = 50e-9;
  private static final double ABSTRACT_PASS = 20e-6;
  private static final double SAMPLE_ROW = 500e-9;

  // One revolution of one satellite on a round orbit, and what the dearer forces add to it.
  private static final double REVOLUTION = 4e-6;
  private static final double LANE_BY_LANE = 50e-6;
  private static final double OTHER_FORCES = 6e-6;
  private static final double HARMONIC = 0.25e-6;
  private static final double NRLMSISE = 10e-3;

  /** A satellite that hangs in the sky makes no new pass, but is still searched this often. */
  private static final double ARC_SECONDS = 3600;

  /** What a row of each table takes on disk. */
  private static final int PASS_BYTES = 52;

  private static final int ROW_BYTES = 70;

  /** A usual pass in low orbit. */
  private static final double PASS_SECONDS = 450;

  static Cost of(Design design) {
    Ensemble ensemble = design.ensemble();
    if (ensemble != null) {
      return new Cost(
          ensemble.blocks(), ensemble.samples(), DESIGN, ensemble.samples() * ABSTRACT_PASS, 0);
    }
    double window = design.window().seconds();
    double mask = toRadians(design.maskDeg());
    double propagation = DESIGN;
    double passes = 0;
    double lingering = 0;
    for (SatelliteDefinition member : design.members()) {
      double motion = member.satellite().origin().meanMotion();
      double revolutions = window * motion / (2 * Math.PI);
      double radius =
          Math.max(EarthGravity.RADIUS + 100e3, Math.cbrt(EarthGravity.GM / (motion * motion)));
      double footprint = FastMath.acos(EarthGravity.RADIUS * Math.cos(mask) / radius) - mask;
      double inView = (1 - Math.cos(footprint)) / 2;
      propagation += (1 + revolutions) * revolution(member.satellite().dynamics());
      passes += revolutions * Math.sin(footprint) + inView;
      lingering += window / ARC_SECONDS * inView;
    }
    int sites = design.sites().size();
    double perSite =
        (passes + lingering) * PASS
            + design.window().slabs() * SITE_HOUR
            + (design.wants(Output.PASSES) ? passes * PASS_ROW : 0)
            + trackRows(design, lingering * ARC_SECONDS) * SAMPLE_ROW;
    double orbits =
        design.outputs().stream().allMatch(Output::needsSites)
            ? 0
            : propagation + orbitRows(design) * SAMPLE_ROW;
    return new Cost(design.members().size(), passes * sites, propagation, perSite * sites, orbits);
  }

  private static double revolution(Dynamics dynamics) {
    PerturbingForces forces = dynamics.forces();
    GravityField field = forces.field();
    return switch (dynamics.model()) {
      case KEPLER, SECULAR, SGP4 -> REVOLUTION;
      case ANALYTIC, INTERPOLATED -> LANE_BY_LANE;
      case RK4 ->
          REVOLUTION
              + (forces.equals(PerturbingForces.NONE) ? 0 : OTHER_FORCES)
              + (field == null ? 0 : HARMONIC * field.degree() * (field.order() + 1))
              + (forces.drag() == PerturbingForces.DragModel.NRLMSISE00 ? NRLMSISE : 0);
    };
  }

  double seconds() {
    return propagation + search + orbits;
  }

  /** The size of a design's tables, given its passes. */
  static double bytes(Design design, double passes) {
    double perSite =
        Stream.of(Output.COVERAGE, Output.ELEVATION, Output.DOP).filter(design::wants).count();
    double rows = 1 + design.members().size() + perSite * design.sites().size() + orbitRows(design);
    rows +=
        trackRows(design, passes * PASS_SECONDS)
            + (design.wants(Output.ENSEMBLE_PASSES) ? 2 * passes : 0);
    return rows * ROW_BYTES + (design.wants(Output.PASSES) ? passes * PASS_BYTES : 0);
  }

  private static double trackRows(Design design, double secondsInView) {
    return design.wants(Output.TRACKS) ? secondsInView * 1e6 / design.stepMicros(Output.TRACKS) : 0;
  }

  private static double orbitRows(Design design) {
    double samples =
        Stream.of(Output.EPHEMERIS, Output.SWATHS)
            .filter(design::wants)
            .mapToDouble(design::samples)
            .sum();
    return (samples + (design.wants(Output.ECLIPSES) ? design.window().slabs() : 0))
        * design.members().size();
  }
}
