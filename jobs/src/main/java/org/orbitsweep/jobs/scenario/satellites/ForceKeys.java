package org.orbitsweep.jobs.scenario.satellites;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.orbitsweep.engine.earth.GravityField;
import org.orbitsweep.engine.earth.SpaceWeather;
import org.orbitsweep.engine.propagation.PerturbingForces;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.earth.IcgemFile;
import org.orbitsweep.jobs.input.earth.SpaceWeatherFile;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;

/**
 * The keys of {@code dynamics} that switch forces on. An entry's own keys override the scenario's.
 */
final class ForceKeys {
  private static final Range DEGREES = Range.of(0, GravityField.MAX_DEGREE);
  private static final Key<String> FILE = Key.of("file", Types.TEXT);
  private static final Key<Integer> DEGREE = Key.of("degree", Types.integer(DEGREES));
  private static final Key<Integer> ORDER = Key.of("order", Types.integer(DEGREES));

  static final Key<Section> GRAVITY = Key.of("gravity", Layout.of(FILE, DEGREE, ORDER));
  private static final Key<Boolean> SUN = Key.of("sun", Types.BOOLEAN, "false");
  private static final Key<Boolean> MOON = Key.of("moon", Types.BOOLEAN, "false");
  private static final Key<Boolean> LIGHT = Key.of("radiation_pressure", Types.BOOLEAN, "false");
  private static final Key<PerturbingForces.DragModel> DRAG =
      Key.of("drag", Types.choice(List.of(PerturbingForces.DragModel.values())), "none");
  private static final Key<Double> DENSITY_SCALE =
      Key.of("density_scale", Types.number(Range.of(0, 1000)), "1");
  private static final Key<String> WEATHER = Key.of("space_weather_file", Types.TEXT);

  static final Layout LAYOUT = Layout.of(GRAVITY, SUN, MOON, LIGHT, DRAG, DENSITY_SCALE, WEATHER);

  private final Section general;
  private final Section own;
  private final Inputs inputs;

  ForceKeys(Section general, Section own, Inputs inputs) {
    this.general = general;
    this.own = own;
    this.inputs = inputs;
  }

  /** The first key of a section that switches a force on. */
  static Optional<Key<?>> firstOn(Section section) {
    return Stream.<Key<?>>of(GRAVITY, SUN, MOON, LIGHT, DRAG)
        .filter(section::has)
        .filter(
            key ->
                !Set.<Object>of(false, PerturbingForces.DragModel.NONE).contains(section.get(key)))
        .findFirst();
  }

  /** Checks every value of a section, and the files that it names, whether or not they are used. */
  static void check(Section section, Inputs inputs) {
    LAYOUT.keys().forEach(section::find);
    ForceKeys keys = new ForceKeys(section, section, inputs);
    section.find(GRAVITY).ifPresent(keys::field);
    if (section.has(WEATHER)) {
      keys.weather();
    }
  }

  /**
   * The forces on a satellite that is integrated over [from, until].
   *
   * @param withField whether the field of {@code gravity} replaces the zonal harmonics
   */
  PerturbingForces read(boolean withField, Instant from, Instant until) {
    PerturbingForces.DragModel drag = get(DRAG);
    return new PerturbingForces(
        withField ? field(get(GRAVITY)) : null,
        get(SUN),
        get(MOON),
        get(LIGHT),
        drag,
        drag == PerturbingForces.DragModel.NONE ? 1 : get(DENSITY_SCALE),
        drag == PerturbingForces.DragModel.NRLMSISE00 ? weatherBetween(from, until) : null);
  }

  private GravityField field(Section gravity) {
    GravityField whole =
        inputs.once(
            List.of(GRAVITY.name(), gravity.get(FILE)),
            GravityField.class,
            () -> IcgemFile.read(inputs.open(gravity, FILE)));
    int degree = gravity.find(DEGREE).orElse(whole.degree());
    int order = gravity.find(ORDER).orElse(degree);
    if (degree > whole.degree()) {
      throw gravity.error(DEGREE, "is above the file's " + whole.degree() + ". Give that or less.");
    }
    if (order > degree) {
      throw gravity.error(ORDER, "is above the degree, " + degree + ". Give that or less.");
    }
    // Satellites share a batch of lanes only if their field is the same object.
    return inputs.once(
        List.of(whole, degree, order), GravityField.class, () -> whole.truncated(degree, order));
  }

  private SpaceWeather weatherBetween(Instant from, Instant until) {
    if (!holder(WEATHER).has(WEATHER)) {
      throw holder(DRAG)
          .error(DRAG, "needs a space_weather_file. Add one, such as CelesTrak's SW-All.txt.");
    }
    SpaceWeather weather = weather();
    if (from.isBefore(weather.from()) || until.isAfter(weather.until())) {
      throw holder(WEATHER)
          .error(
              WEATHER,
              "serves from "
                  + weather.from()
                  + " to "
                  + weather.until()
                  + ", but drag acts from "
                  + from
                  + " to "
                  + until
                  + ". Use a file that spans that.");
    }
    SpaceWeatherFile.warnOfBursts(weather, get(WEATHER), from, until, inputs::warn);
    return weather;
  }

  private SpaceWeather weather() {
    return inputs.once(
        List.of(WEATHER.name(), get(WEATHER)),
        SpaceWeather.class,
        () -> SpaceWeatherFile.read(inputs.open(holder(WEATHER), WEATHER)));
  }

  private <T> T get(Key<T> key) {
    return holder(key).get(key);
  }

  private Section holder(Key<?> key) {
    return own.has(key) ? own : general;
  }
}
