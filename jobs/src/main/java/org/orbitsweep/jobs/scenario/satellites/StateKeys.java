package org.orbitsweep.jobs.scenario.satellites;

import static org.orbitsweep.jobs.scenario.satellites.OrbitKeys.FARTHEST_KM;

import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;

/** The section {@code state}. */
final class StateKeys {
  private static final String ITRF = "ITRF";
  private static final String PZ90 = "PZ-90.02";

  /** The translation from PZ-90.02 to ITRF2000, in metres. The two frames have parallel axes. */
  private static final Vector3D PZ90_TO_ITRF = new Vector3D(-0.36, 0.08, 0.18);

  private static final Key<String> FRAME =
      Key.of(
          "frame",
          Types.choice(
              Stream.concat(
                      Stream.of(InertialFrame.values()).map(InertialFrame::name),
                      Stream.of(ITRF, PZ90))
                  .toList(),
              Function.identity()));
  private static final Key<List<Double>> POSITION =
      Key.of(
          "position_km",
          Types.listOf(
              Types.number(new Range(-FARTHEST_KM, FARTHEST_KM, "Give it in kilometres."))));
  private static final Key<List<Double>> VELOCITY =
      Key.of(
          "velocity_km_s",
          Types.listOf(Types.number(new Range(-120, 120, "Give it in kilometres a second."))));

  static final Layout LAYOUT = Layout.of(OrbitKeys.EPOCH, FRAME, POSITION, VELOCITY);

  private StateKeys() {}

  static OrbitDefinition read(Section section, Window window, Ellipsoid earth) {
    Instant epoch = OrbitKeys.epoch(section, window);
    Vector3D position = vector(section, POSITION);
    Vector3D velocity = vector(section, VELOCITY);
    String frame = section.get(FRAME);
    if (frame.equals(ITRF) || frame.equals(PZ90)) {
      OrbitDefinition.EarthFixedState fixed =
          new OrbitDefinition.EarthFixedState(
              epoch, frame.equals(PZ90) ? position.add(PZ90_TO_ITRF) : position, velocity);
      checkIsOrbit(section, fixed.toInertial(), earth);
      return fixed;
    }
    StateVector state = new StateVector(position, velocity);
    checkIsOrbit(section, state, earth);
    return new OrbitDefinition.InertialState(epoch, InertialFrame.valueOf(frame), state);
  }

  private static void checkIsOrbit(Section section, StateVector state, Ellipsoid earth) {
    if (!(earth.toGeodetic(state.position()).height() > 0)) {
      throw section.error(
          POSITION,
          section.get(POSITION)
              + " lies under the ground. Give it from the Earth's centre, in kilometres.");
    }
    if (!state.isBound() || !(KeplerianElements.of(state).semiMajorAxis() <= FARTHEST_KM * 1e3)) {
      throw section.error(
          VELOCITY,
          section.get(VELOCITY)
              + " gives no orbit that stays about the Earth. Check its size and its unit.");
    }
  }

  private static Vector3D vector(Section section, Key<List<Double>> key) {
    List<Double> values = section.get(key);
    if (values.size() != 3) {
      throw section.error(
          key, values + " has " + values.size() + " numbers. Give three: [x, y, z].");
    }
    return new Vector3D(values.get(0) * 1e3, values.get(1) * 1e3, values.get(2) * 1e3);
  }
}
