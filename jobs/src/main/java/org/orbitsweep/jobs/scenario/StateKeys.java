package org.orbitsweep.jobs.scenario;

import static org.orbitsweep.jobs.scenario.OrbitKeys.FARTHEST_KM;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.Elements;
import org.orbitsweep.engine.orbit.Origin;
import org.orbitsweep.engine.orbit.State;
import org.orbitsweep.jobs.input.Range;

/** The section {@code state}. */
final class StateKeys {
  private static final Key<InertialFrame> FRAME =
      Key.of(
          "frame",
          Types.choice(List.of(InertialFrame.values()), InertialFrame::name, "ITRF", "PZ-90.02"));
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

  static Origin.StateVector read(Section section, Window window, Ellipsoid shape) {
    State state = new State(vector(section, POSITION), vector(section, VELOCITY));
    if (!(shape.toGeodetic(state.position()).height() > 0)) {
      throw section.error(
          POSITION,
          section.get(POSITION)
              + " lies under the ground. Give it from the Earth's centre, in kilometres.");
    }
    if (!state.isBound() || !(Elements.of(state).semiMajorAxis() <= FARTHEST_KM * 1e3)) {
      throw section.error(
          VELOCITY,
          section.get(VELOCITY)
              + " gives no orbit that stays about the Earth. Check its size and its unit.");
    }
    return new Origin.StateVector(OrbitKeys.epoch(section, window), section.get(FRAME), state);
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
