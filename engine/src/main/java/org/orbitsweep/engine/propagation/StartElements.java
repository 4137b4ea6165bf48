package org.orbitsweep.engine.propagation;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.KeplerianElements;

/**
 * A satellite's elements at the window's start, in the true equator and equinox of that time.
 *
 * @param mean whether they are mean elements, and not osculating ones
 */
public record StartElements(KeplerianElements elements, boolean mean) {

  /**
   * The elements that each satellite was given, or else those of its state at the start. They are
   * null for a satellite that is on no ellipse then.
   */
  static @Nullable StartElements[] of(
      List<PropagationPlan> plans, StateSampler states, EarthRotation rotation) {
    @Nullable StartElements[] all = new StartElements[plans.size()];
    Rotation toTrueOfDate = rotation.toTrueOfDate(InertialFrame.GCRF, 0);
    states.statesAt(
        0,
        (satellite, gcrf, earthFixed) -> {
          StartElements given = plans.get(satellite).given();
          all[satellite] =
              given != null || !gcrf.isBound()
                  ? given
                  : new StartElements(KeplerianElements.of(gcrf.rotated(toTrueOfDate)), false);
        });
    return all;
  }
}
