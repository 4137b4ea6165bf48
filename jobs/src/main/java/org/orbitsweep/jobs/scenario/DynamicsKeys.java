package org.orbitsweep.jobs.scenario;

import java.util.List;
import org.orbitsweep.engine.earth.Gravity;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Dynamics.Model;
import org.orbitsweep.jobs.input.Range;

/** The section {@code dynamics}, at the top level and in a satellite's entry. */
final class DynamicsKeys {
  private static final Key<Model> MODEL =
      Key.of(
          "model",
          Types.choice(List.of(Model.RK4, Model.KEPLER, Model.SECULAR), "analytic"),
          "rk4");
  private static final Key<Integer> ZONAL_DEGREE =
      Key.of("zonal_degree", Types.integer(Range.of(0, Gravity.MAX_ZONAL_DEGREE)), "2");
  private static final Key<Double> TOLERANCE =
      Key.of("tolerance_m", Types.number(Range.of(0.0001, 1e6)), "1");
  private static final Key<Double> STEP = Key.of("step_s", Types.number(Range.of(0.01, 3600)));

  static final Layout LAYOUT =
      Layout.of(MODEL, ZONAL_DEGREE, TOLERANCE, STEP)
          .reserving(
              "gravity",
              "sun",
              "moon",
              "radiation_pressure",
              "drag",
              "density_scale",
              "space_weather_file");

  /** The keys of a satellite's entry that forces need. */
  static final Layout BODY =
      Layout.of().reserving("mass_kg", "area_m2", "drag_coefficient", "reflectivity");

  private final Section general;
  private final Section own;

  /** Takes the scenario's dynamics, an entry's own, and the entry. */
  @SuppressWarnings("UnusedVariable")
  DynamicsKeys(Section general, Section own, Section entry, Window window, Inputs inputs) {
    this.general = general;
    this.own = own;
  }

  /** Checks the scenario's dynamics, which every entry may override. */
  static void check(Section general, Window window, Inputs inputs) {
    new DynamicsKeys(general, general, general, window, inputs).forOrbits();
  }

  /** The scenario's dynamics, overridden key by key by an entry's own. */
  Dynamics forOrbits() {
    Section zonal = own.has(ZONAL_DEGREE) ? own : general;
    if (zonal.get(ZONAL_DEGREE) == 1) {
      throw zonal.error(
          ZONAL_DEGREE, "has no term. Give 0, or 2 to " + Gravity.MAX_ZONAL_DEGREE + ".");
    }
    // A step and a tolerance are two ways to say one thing, so the entry's way wins.
    Section accuracy = own.atMostOneOf(TOLERANCE, STEP).isPresent() ? own : general;
    accuracy.atMostOneOf(TOLERANCE, STEP);
    return new Dynamics(
        (own.has(MODEL) ? own : general).get(MODEL),
        zonal.get(ZONAL_DEGREE),
        accuracy.has(STEP) ? 0 : accuracy.get(TOLERANCE),
        accuracy.find(STEP).orElse(0.0));
  }

  /** Element sets keep SGP4 unless their own entry asks for RK4. */
  Dynamics forElementSets() {
    return forFiles(Model.SGP4, "SGP4", "element sets");
  }

  /** Ephemerides are interpolated unless their own entry asks for RK4. */
  Dynamics forEphemerides() {
    return forFiles(Model.INTERPOLATED, "interpolation", "ephemerides");
  }

  private Dynamics forFiles(Model usual, String method, String kind) {
    if (!own.has(MODEL)) {
      own.forbid(
          method + ", which moves " + kind + " unless their entry says model: rk4",
          LAYOUT.keys().toArray(Key<?>[]::new));
      return Dynamics.of(usual);
    }
    if (own.get(MODEL) != Model.RK4) {
      throw own.error(
          MODEL, "cannot move " + kind + ". Use rk4, or leave it out for " + method + ".");
    }
    return forOrbits();
  }
}
