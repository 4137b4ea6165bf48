package org.orbitsweep.engine.model;

import java.util.Objects;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.Visibility;

/**
 * All that decides the passes over some sites or stations. A search is given nothing else of a
 * design, so this value is also its key: designs with equal specs share one search.
 *
 * @param dates when the satellites serve, if none fails. A failed satellite's passes are dropped
 *     after the search
 * @param maskDeg the least elevation, at places without one of their own
 * @param ownLimits what some satellites have in place of that mask and of {@code visibility}
 */
public record SearchSpec(
    Window window,
    Ellipsoid shape,
    EarthOrientation orientation,
    Orbits orbits,
    ConstellationService dates,
    SensorSets sensors,
    SearchedPlaces places,
    double maskDeg,
    Visibility visibility,
    OwnLimits ownLimits) {

  public int satellites() {
    return orbits.satellites().size();
  }

  /** What to fly for the satellites in [first, end). */
  public PropagationSpec propagation(SharedResults shared, int first, int end) {
    return new PropagationSpec(
        shared.environment(window, shape, orientation, orbits),
        orbits.satellites().subList(first, end),
        dates.datesOf(first, end));
  }

  /** The same for specs with equal {@link #propagation}, and seldom for others. */
  public int orbitsHash() {
    return Objects.hash(window, shape, orientation, orbits, dates);
  }

  /** Whether one fleet could serve both searches, if it held the satellites of both. */
  public boolean differsOnlyInSatellites(SearchSpec other) {
    return equals(
        new SearchSpec(
            other.window,
            other.shape,
            other.orientation,
            orbits,
            dates,
            sensors,
            other.places,
            other.maskDeg,
            other.visibility,
            ownLimits));
  }

  /** The same for specs with the same first satellite, which are likely to share others too. */
  public int familyHash() {
    return satellites() == 0 ? 0 : orbits.satellites().get(0).hashCode();
  }

  /** What must hold beside the masks of the {@link #tile}s, for the satellites in [first, end). */
  public Conditions conditions(int first, int end) {
    return new Conditions(
        visibility,
        ownLimits.of(first, end),
        sensors.of(first, end),
        places.horizons(),
        places.outages());
  }

  /** A tile of the places with these ids. */
  public Tile tile(int[] ids) {
    return new Tile(places.sites(), ids, shape, maskDeg);
  }
}
