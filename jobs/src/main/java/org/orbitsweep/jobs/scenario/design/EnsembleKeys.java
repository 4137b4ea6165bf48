package org.orbitsweep.jobs.scenario.design;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.List;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.AntennaRateLimits;
import org.orbitsweep.engine.model.Ensemble;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.visibility.Visibility;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.sites.Site;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.satellites.DynamicsKeys;
import org.orbitsweep.jobs.scenario.satellites.OrbitKeys;
import org.orbitsweep.jobs.scenario.satellites.OrbitShapeKeys;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;
import org.orbitsweep.jobs.scenario.schema.ValueType;

/** The section {@code ensemble}. */
public final class EnsembleKeys {
  private static final ValueType<Double> RATE =
      Types.number(new Range(1e-6, 1e4, "Give it in degrees a second."));
  private static final Key<Double> AZIMUTH_RATE = Key.of("max_azimuth_rate_deg_s", RATE);
  private static final Key<Double> ELEVATION_RATE = Key.of("max_elevation_rate_deg_s", RATE);
  private static final Key<Section> ANTENNA =
      Key.section("antenna", Layout.of(AZIMUTH_RATE, ELEVATION_RATE));

  private static final Key<Ensemble.Method> METHOD =
      Key.of("method", Types.choice(List.of(Ensemble.Method.values())));
  private static final Key<Section> ORBIT =
      Key.of("orbit", OrbitShapeKeys.LAYOUT.with(Layout.of(OrbitKeys.ELEMENTS)));
  private static final Key<Double> SOUTH = Key.of("south_deg", Types.number(Range.of(-90, 90)));
  private static final Key<Double> NORTH = Key.of("north_deg", Types.number(Range.of(-90, 90)));
  private static final Key<Double> LEAST_PEAK =
      Key.of("min_peak_elevation_deg", Types.number(Site.ELEVATION), "-90");
  private static final Key<Double> FOOTPRINT =
      Key.of("footprint_fraction", Types.number(Range.of(0.001, 1)), "1");
  private static final Key<Integer> SAMPLES =
      Key.of("samples", Types.integer(new Range(1, 1e9, "That is the limit.")));
  private static final Key<Double> BAND = Key.of("band_deg", Types.number(Range.of(0.5, 180)), "5");
  private static final Key<Section> DYNAMICS = Key.section("dynamics", DynamicsKeys.LAYOUT);

  static final Layout LAYOUT =
      Layout.of(
              METHOD, ORBIT, SOUTH, NORTH, LEAST_PEAK, FOOTPRINT, SAMPLES, BAND, ANTENNA, DYNAMICS)
          .with(DynamicsKeys.BODY);

  /** An orbit that dips under this, in metres, would end in its first revolution. */
  private static final double LOWEST_PERIGEE = 120e3;

  private static final int DEFAULT_SAMPLES = 32_768;

  private EnsembleKeys() {}

  public static Ensemble read(Section root, Window window, Ellipsoid shape, Inputs inputs) {
    Section section = root.get(RootKeys.ENSEMBLE);
    if (section.get(SOUTH) >= section.get(NORTH)) {
      throw section.error(
          SOUTH,
          "is not south of north_deg, "
              + Range.plain(section.get(NORTH))
              + ". Give a band of latitude, however thin.");
    }
    OrbitDefinition.Keplerian orbit = OrbitKeys.orbit(section.get(ORBIT), window, shape);
    if (orbit.elements().perigeeRadius() < shape.equatorialRadius() + LOWEST_PERIGEE) {
      throw section.error(ORBIT, "has its perigee under 120 km, so it would not last. Raise it.");
    }
    Section visibility = root.get(RootKeys.VISIBILITY);
    Visibility limits = VisibilityKeys.readForEnsemble(visibility);
    boolean cutByConditions = !limits.equals(Visibility.NONE);
    Ensemble.Method method = section.find(METHOD).orElse(Ensemble.Method.VARIABLE_ORBIT);
    if (method == Ensemble.Method.FOLLOWING_STATIONS && cutByConditions) {
      throw section.error(
          METHOD,
          "meets each pass at its peak, which a limit on range or light may cut off. Use variable_orbit.");
    }
    Section antenna = section.get(ANTENNA);
    Ensemble ensemble =
        new Ensemble(
            method,
            orbit.elements(),
            orbit.mean(),
            new DynamicsKeys(
                    root.get(RootKeys.DYNAMICS), section.get(DYNAMICS), section, window, inputs)
                .forOrbits(),
            toRadians(section.get(SOUTH)),
            toRadians(section.get(NORTH)),
            toRadians(VisibilityKeys.maskDeg(visibility)),
            toRadians(section.get(LEAST_PEAK)),
            section.get(FOOTPRINT),
            section.find(SAMPLES).orElse(DEFAULT_SAMPLES),
            toRadians(section.get(BAND)),
            new AntennaRateLimits(
                toRadians(antenna.find(AZIMUTH_RATE).orElse(Double.POSITIVE_INFINITY)),
                toRadians(antenna.find(ELEVATION_RATE).orElse(Double.POSITIVE_INFINITY))));
    ensemble
        .neverSetsAt(shape)
        .ifPresent(
            latitude -> {
              throw section.error(
                  ORBIT,
                  "never sets within "
                      + Math.round(Ensemble.LONGEST_PASS / 86_400)
                      + " days for some stations at latitude "
                      + Math.round(toDegrees(latitude))
                      + ", so its passes have no length to weigh them by. Run it as a satellite over a grid of sites instead.");
            });
    return withSampling(ensemble, section, cutByConditions, shape);
  }

  /**
   * Settles the samples of {@code footprint_edge}, which is the default where it can serve. A bare
   * {@code samples} counts those of {@code variable_orbit}, which needs eight times as many.
   */
  private static Ensemble withSampling(
      Ensemble ensemble, Section section, boolean cutByConditions, Ellipsoid shape) {
    boolean isAsked = ensemble.method() == Ensemble.Method.FOOTPRINT_EDGE;
    boolean isPossible = ensemble.canSampleEdge(cutByConditions);
    if (isAsked && !isPossible) {
      throw section.error(
          METHOD,
          "needs the whole footprint, mean elements, no drag, and no condition beside min_elevation_deg. Use variable_orbit.");
    }
    boolean isLeftOpen = section.find(METHOD).isEmpty() && section.find(SAMPLES).isEmpty();
    return isAsked || (isLeftOpen && isPossible)
        ? ensemble.withEdgeSamples(section.find(SAMPLES).orElse(ensemble.defaultEdgeSamples(shape)))
        : ensemble;
  }
}
