package org.orbitsweep.engine.propagation;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.simd.propagation.StateBatch;

/** Gives a fleet's states at single times, straight from the models and without arcs. */
final class StateSampler {
  private final List<LaneGroup> groups;
  private final FailureWatch failures;
  private final EarthRotation rotation;

  StateSampler(List<LaneGroup> groups, FailureWatch failures, EarthRotation rotation) {
    this.groups = groups;
    this.failures = failures;
    this.rotation = rotation;
  }

  /** Gives the state of every satellite that flies at t seconds after the window's start. */
  void statesAt(double t, Fleet.StateConsumer consumer) {
    for (LaneGroup group : groups) {
      if (group.key().includes(t)) {
        sample(group, t, consumer);
      } else {
        group.releaseIfOver(t);
      }
    }
  }

  private void sample(LaneGroup group, double t, Fleet.StateConsumer consumer) {
    Motion motion = group.motion();
    StateBatch states = motion.statesAt(t);
    Rotation toGcrf = rotation.toGcrf(motion.frame(), t);
    Rotation toEarthFixed = rotation.toEarthFixed(motion.frame(), t);
    for (int lane = 0; lane < states.size; lane++) {
      int satellite = group.satellite(lane);
      StateVector state = Motion.read(states, lane);
      if (failures.flies(satellite, t, state)) {
        consumer.accept(satellite, state.rotated(toGcrf), toEarthFixed.applyTo(state.position()));
      }
    }
  }
}
