package org.orbitsweep.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.GravityField;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.EphemerisSegment;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.PerturbingForces;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.propagation.SpacecraftProperties;
import org.orbitsweep.engine.simd.Kernels;
import org.orekit.data.DataSource;
import org.orekit.files.sp3.SP3;
import org.orekit.files.sp3.SP3Coordinate;
import org.orekit.files.sp3.SP3Parser;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;

/** The models beside a day of the first satellite of an SP3 file, from an hour after its start. */
final class PreciseOrbit {
  private static final double LEAD_IN = 3600;

  private final List<EphemerisSegment.DataPoint> samples;
  private final Environment environment;

  PreciseOrbit(Path sp3, Path finals) throws IOException {
    SP3 file =
        new SP3Parser(EarthGravity.GM, 7, name -> Frame.getRoot(), DataFiles.SCALES)
            .parse(new DataSource(sp3.toFile()));
    List<SP3Coordinate> states = file.getEphemeris(0).getSegments().get(0).getCoordinates();
    AbsoluteDate start = states.get(0).getDate().shiftedBy(LEAD_IN);
    samples =
        states.stream()
            .map(
                state ->
                    new EphemerisSegment.DataPoint(
                        state.getDate().durationFrom(start),
                        state.getPosition(),
                        state.getVelocity().getNorm() > 0 ? state.getVelocity() : null))
            .toList();
    Window window =
        new Window(
            start.toInstant(DataFiles.SCALES), (long) (Shell.DAY * 1e6), LeapSeconds.BUILT_IN);
    environment =
        new Environment(
            window,
            Ellipsoid.WGS84,
            new EarthRotation(window, DataFiles.orientation(finals), 0, 0));
  }

  void print(GravityField field) {
    Errors.print(
        "interpolated from every other sample",
        errors(Dynamics.of(Dynamics.Model.INTERPOLATED), 2),
        "m");
    Errors.print("J2", errors(Dynamics.of(Dynamics.Model.RK4), 1), "m");
    Errors.print("J2 to J6, Sun and Moon", errors(withBodies(null), 1), "m");
    for (int degree : new int[] {20, 70}) {
      Errors.print(
          degree + " × " + degree + ", Sun and Moon",
          errors(withBodies(field.truncated(degree, degree)), 1),
          "m");
    }
  }

  private static Dynamics withBodies(@Nullable GravityField field) {
    PerturbingForces forces =
        new PerturbingForces(field, true, true, false, PerturbingForces.DragModel.NONE, 1, null);
    return new Dynamics(Dynamics.Model.RK4, 6, 1, 0, forces, SpacecraftProperties.POINT_MASS);
  }

  /** Flies on every so many samples, and compares with the odd ones in the window. */
  private DoubleStream errors(Dynamics dynamics, int stride) {
    List<EphemerisSegment.DataPoint> given =
        IntStream.range(0, samples.size())
            .filter(k -> k % stride == 0)
            .mapToObj(samples::get)
            .toList();
    OrbitDefinition origin =
        new OrbitDefinition.Ephemeris(
            List.of(EphemerisSegment.of(null, environment.window().start(), given)));
    Fleet fleet =
        new Fleet(
            new PropagationSpec(environment, List.of(new Satellite(origin, dynamics))),
            Kernels.fastest());
    DoubleStream.Builder errors = DoubleStream.builder();
    for (int k = 1; k < samples.size(); k += 2) {
      EphemerisSegment.DataPoint truth = samples.get(k);
      if (truth.seconds() >= 0 && truth.seconds() <= Shell.DAY) {
        fleet.statesAt(
            truth.seconds(),
            (satellite, gcrf, earthFixed) -> errors.add(earthFixed.distance(truth.position())));
      }
    }
    return errors.build();
  }
}
