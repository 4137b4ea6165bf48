package org.orbitsweep.engine.propagation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.simd.Kernels;

/**
 * One leg each of up to {@link StateBatch#CAPACITY} satellites, which are propagated together as
 * the lanes of one {@link Motion}.
 */
final class LaneGroup {
  /**
   * What legs must have in common to share a group.
   *
   * @param kind the {@link MotionModel#kind} of their models
   * @param from the legs' start, in seconds since the window's start
   * @param startMicros where their arcs start, in microseconds since the window's start
   * @param isLast whether they end their trajectories
   */
  record Key(
      Object kind,
      double from,
      double until,
      long startMicros,
      long endMicros,
      boolean isLast,
      int arcsPerSlab,
      boolean isSearched,
      ServiceIntervals service) {

    static Key of(Trajectory trajectory, int index, ServiceIntervals service) {
      Leg leg = trajectory.legs().get(index);
      return new Key(
          leg.model().kind(),
          leg.from(),
          leg.until(),
          trajectory.startMicros(index),
          trajectory.endMicros(index),
          index == trajectory.legs().size() - 1,
          leg.arcsPerSlab(),
          leg.isSearched(),
          service);
    }

    /** Whether the legs hold at t seconds after the window's start. */
    boolean includes(double t) {
      return from <= t && (isLast ? t <= until : t < until);
    }
  }

  private final Key key;
  private final int[] satellites;
  private final List<MotionModel> models;
  private final Environment environment;
  private final Kernels kernels;

  /** Started on first use, so that a long history holds the state of its current legs only. */
  private @Nullable Motion motion;

  /** Takes, for each lane, the satellite's number in the fleet and the model of its leg. */
  LaneGroup(
      Key key,
      int[] satellites,
      List<MotionModel> models,
      Environment environment,
      Kernels kernels) {
    this.key = key;
    this.satellites = satellites;
    this.models = models;
    this.environment = environment;
    this.kernels = kernels;
  }

  Key key() {
    return key;
  }

  int lanes() {
    return satellites.length;
  }

  int satellite(int lane) {
    return satellites[lane];
  }

  /** Whether the legs are integrated under forces that can make a state stop being finite. */
  boolean isPerturbed() {
    return models.get(0) instanceof MotionModel.Integrated integrated
        && !integrated.grid().forces().equals(PerturbingForces.NONE);
  }

  /** The group's own motion. An integrator stays wherever its last use left it. */
  Motion motion() {
    if (motion == null) {
      motion = newMotion();
    }
    return motion;
  }

  /** A motion that starts afresh from the legs' epochs, and leaves the group's own undisturbed. */
  Motion newMotion() {
    return models.get(0).motion(models, environment, kernels);
  }

  /**
   * Takes an integrator to the legs' first time in the window. From there it reaches any later time
   * by the steps of an unbroken flight, and so gives the same bits.
   */
  void moveToStart() {
    long start = Math.max(0, key.startMicros());
    if (models.get(0) instanceof MotionModel.Integrated
        && start < Math.min(key.endMicros(), environment.window().micros())) {
      motion().statesAt(start / 1e6);
    }
  }

  /** The motion for arcs. The orbit has the same bits however late the service starts. */
  Motion motionForArcs() {
    if (motion == null && !key.service().includes(Math.max(0, key.startMicros()))) {
      moveToStart();
    }
    return motion();
  }

  /** Frees the motion if later legs have taken over by t seconds after the window's start. */
  void releaseIfOver(double t) {
    if (!key.isLast() && key.until() <= t) {
      motion = null;
    }
  }
}
