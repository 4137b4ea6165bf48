package org.orbitsweep.jobs.scenario.satellites;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.SatelliteDefinition;
import org.orbitsweep.engine.propagation.DragTolerance;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Dynamics.Model;
import org.orbitsweep.engine.propagation.FixedStepError;
import org.orbitsweep.engine.propagation.PerturbingForces;
import org.orbitsweep.engine.propagation.SpacecraftProperties;
import org.orbitsweep.engine.table.Unit;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;

/** The section {@code dynamics}, at the top level and in a satellite's entry. */
public final class DynamicsKeys {
  private static final Key<Model> MODEL =
      Key.of(
          "model",
          Types.choice(List.of(Model.RK4, Model.KEPLER, Model.SECULAR, Model.ANALYTIC)),
          "rk4");
  private static final Key<Integer> ZONAL_DEGREE =
      Key.of("zonal_degree", Types.integer(Range.of(0, EarthGravity.MAX_ZONAL_DEGREE)), "2");
  private static final Key<Double> TOLERANCE =
      Key.of("tolerance_m", Types.number(Range.of(0.0001, 1e6)), "1");
  private static final Key<Double> STEP = Key.of("step_s", Types.number(Range.of(0.01, 3600)));

  public static final Layout LAYOUT =
      Layout.of(MODEL, ZONAL_DEGREE, TOLERANCE, STEP).with(ForceKeys.LAYOUT);

  private static final Key<Double> MASS = Key.of("mass_kg", Types.number(Range.of(1e-6, 1e8)));
  private static final Key<Double> AREA = Key.of("area_m2", Types.number(Range.of(0, 1e6)));
  private static final Key<Double> DRAG_COEFFICIENT =
      Key.of("drag_coefficient", Types.number(Range.of(0, 100)), "2.2");
  private static final Key<Double> REFLECTIVITY =
      Key.of("reflectivity", Types.number(Range.of(0, 10)), "1.3");

  /** The greatest area-to-mass ratio, in m²/kg. A solar sail has up to 100. */
  private static final double MOST_AREA_PER_MASS = 200;

  /** The keys of a satellite's entry that forces need. */
  public static final Layout BODY = Layout.of(MASS, AREA, DRAG_COEFFICIENT, REFLECTIVITY);

  /**
   * The integration error that draws a warning, in metres. It shifts a pass in low orbit by over a
   * tenth of a second.
   */
  private static final double NOTABLE_STEP_ERROR = 1000;

  private final Section general;
  private final Section own;
  private final Section entry;
  private final Window window;
  private final Inputs inputs;

  /**
   * Creates the reader for one satellite entry.
   *
   * @param general the scenario's {@code dynamics}
   * @param own the entry's {@code dynamics}
   */
  public DynamicsKeys(Section general, Section own, Section entry, Window window, Inputs inputs) {
    this.general = general;
    this.own = own;
    this.entry = entry;
    this.window = window;
    this.inputs = inputs;
    BODY.keys().forEach(entry::find);
  }

  /** Checks the scenario's dynamics, which every entry may override. */
  static void check(Section general, Window window, Inputs inputs) {
    new DynamicsKeys(general, general, general, window, inputs).withoutForces();
    ForceKeys.check(general, inputs);
  }

  /** The scenario's dynamics, overridden key by key by an entry's own. */
  public Dynamics forOrbits() {
    Dynamics plain = withoutForces();
    ForceKeys.check(own, inputs);
    if (plain.model() != Model.RK4) {
      objectToForces(plain.model());
      return plain;
    }
    Instant epoch = epoch();
    PerturbingForces forces =
        new ForceKeys(general, own, inputs)
            .read(
                either(ZONAL_DEGREE, ForceKeys.GRAVITY).has(ForceKeys.GRAVITY),
                epoch.isBefore(window.start()) ? epoch : window.start(),
                epoch.isAfter(window.end()) ? epoch : window.end());
    return new Dynamics(
        Model.RK4,
        forces.field() == null
            ? plain.zonalDegree()
            : Math.min(forces.field().degree(), EarthGravity.MAX_ZONAL_DEGREE),
        plain.tolerance(),
        plain.step(),
        forces,
        forces.needsSpacecraftProperties() ? body() : SpacecraftProperties.POINT_MASS);
  }

  /** Warns if a fixed step makes a notable integration error for any of the entry's satellites. */
  void warnOfLongStep(List<SatelliteDefinition> satellites) {
    Section accuracy = either(TOLERANCE, STEP);
    if (!accuracy.has(STEP)) {
      return;
    }
    double metres =
        satellites.stream()
            .mapToDouble(one -> FixedStepError.of(one.satellite(), window))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    if (metres >= NOTABLE_STEP_ERROR) {
      accuracy.warn(
          STEP,
          "is so long that RK4's own error puts a satellite "
              + (metres > EarthGravity.RADIUS
                  ? "anywhere on its orbit"
                  : "about "
                      + new BigDecimal(metres / 1e3, new MathContext(1)).toPlainString()
                      + " km off along its track")
              + " by the window's end. Remove it, and the step follows from tolerance_m.");
    }
  }

  /** Warns if the entry's tolerance makes a flight under drag slow, and no more accurate. */
  void warnOfSlowDrag(List<SatelliteDefinition> satellites) {
    if (satellites.isEmpty()
        || satellites.get(0).satellite().dynamics().forces().drag()
            == PerturbingForces.DragModel.NONE) {
      return;
    }
    DragTolerance.suggest(satellites.stream().map(SatelliteDefinition::satellite).toList(), window)
        .ifPresent(
            looser ->
                either(TOLERANCE, STEP)
                    .warn(
                        TOLERANCE,
                        String.format(
                            Locale.ROOT,
                            "needs short steps over so long a flight: up to %s of one core for each"
                                + " output. Drag itself is far less certain. With tolerance_m: %.0f in"
                                + " dynamics it takes up to %s.",
                            Unit.SECONDS.describe(Math.ceil(looser.secondsAsGiven())),
                            looser.metres(),
                            Unit.SECONDS.describe(Math.ceil(looser.seconds())))));
  }

  private Dynamics withoutForces() {
    Section zonal = either(ZONAL_DEGREE, ForceKeys.GRAVITY);
    if (zonal.get(ZONAL_DEGREE) == 1) {
      throw zonal.error(
          ZONAL_DEGREE, "has no term. Give 0, or 2 to " + EarthGravity.MAX_ZONAL_DEGREE + ".");
    }
    Section accuracy = either(TOLERANCE, STEP);
    return new Dynamics(
        (own.has(MODEL) ? own : general).get(MODEL),
        zonal.get(ZONAL_DEGREE),
        accuracy.has(STEP) ? 0 : accuracy.get(TOLERANCE),
        accuracy.find(STEP).orElse(0.0));
  }

  /**
   * The section that decides between two keys that exclude each other, such as a step and a
   * tolerance: the entry's own if it has either, or else the scenario's.
   */
  private Section either(Key<?> one, Key<?> other) {
    Section section = own.atMostOneOf(one, other).isPresent() ? own : general;
    section.atMostOneOf(one, other);
    return section;
  }

  /**
   * Under a model without forces, refuses any that the entry itself switches on. The scenario's
   * forces get only a warning, since they may be meant for other entries.
   */
  private void objectToForces(Model model) {
    String name = "model " + model.name().toLowerCase(Locale.ROOT);
    Optional<Key<?>> lost = ForceKeys.firstOn(own);
    if (lost.isPresent()) {
      throw own.error(lost.get(), "does not act under " + name + ". Use rk4, or remove it.");
    }
    if (!own.has(MODEL)) {
      ForceKeys.firstOn(general)
          .ifPresent(
              key ->
                  inputs.warn(
                      general.place(key)
                          + ": "
                          + key.name()
                          + " does not act under "
                          + name
                          + ". Only rk4 has forces."));
    }
  }

  private SpacecraftProperties body() {
    for (Key<Double> key : List.of(MASS, AREA)) {
      if (!entry.has(key)) {
        throw entry
            .place(key)
            .error("drag and radiation pressure need " + key.name() + ". Add it here.");
      }
    }
    double ratio = entry.get(AREA) / entry.get(MASS);
    if (ratio > MOST_AREA_PER_MASS) {
      throw entry.error(
          AREA,
          "is "
              + Range.plain(ratio)
              + " m² for each kilogram, more than any sail has. Check it and mass_kg.");
    }
    return new SpacecraftProperties(
        entry.get(DRAG_COEFFICIENT) * ratio, entry.get(REFLECTIVITY) * ratio);
  }

  /** When the integration starts. */
  private Instant epoch() {
    return Stream.of(Key.of("orbit", OrbitKeys.ORBIT), Key.of("state", StateKeys.LAYOUT))
        .flatMap(key -> entry.find(key).stream())
        .map(origin -> OrbitKeys.epoch(origin, window))
        .findFirst()
        .orElse(window.start());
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
