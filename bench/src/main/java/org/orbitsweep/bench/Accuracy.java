package org.orbitsweep.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.GravityField;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.PerturbingForces;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.propagation.Sgp4Kernel;
import org.orbitsweep.engine.simd.propagation.Sgp4Terms;
import org.orbitsweep.engine.simd.propagation.StateBatch;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;

/** Prints the tables of docs/accuracy.md. */
public final class Accuracy {
  private static final String USAGE =
      """
      Give one of:
        orekit FIELD.gfc
        sgp4 SETS.tle...
        precise ORBIT.sp3 FIELD.gfc finals2000A.all
        stk REPORT.cvaa finals2000A.all RADIUS_KM INCLINATION NODE LATITUDE HALF_ANGLE [ACROSS]
      """;

  private static final int ORBITS = 100;

  private Accuracy() {}

  public static void main(String[] args) throws IOException {
    List<Path> files = Stream.of(args).skip(1).map(Path::of).toList();
    String command = args.length == 0 ? "" : args[0];
    if (command.equals("orekit") && files.size() == 1) {
      System.out.println(Errors.HEAD);
      besideOrekit(DataFiles.field(files.get(0), 20));
    } else if (command.equals("sgp4") && !files.isEmpty()) {
      System.out.println(Errors.HEAD);
      for (Path file : files) {
        sgp4(file);
      }
    } else if (command.equals("precise") && files.size() == 3) {
      System.out.println(Errors.HEAD);
      new PreciseOrbit(files.get(0), files.get(2)).print(DataFiles.field(files.get(1), 70));
    } else if (command.equals("stk") && (args.length == 8 || args.length == 9)) {
      System.out.println(Errors.HEAD);
      new StkReport(files.get(0), files.get(1))
          .print(Stream.of(args).skip(3).mapToDouble(Double::parseDouble).toArray());
    } else {
      System.err.print(USAGE);
      System.exit(2);
    }
  }

  private static void besideOrekit(GravityField field) {
    Environment environment = Shell.environment();
    Random random = new Random(1);
    List<StateVector> states = Stream.generate(() -> draw(random)).limit(ORBITS).toList();
    Map<String, Dynamics> models = new LinkedHashMap<>();
    models.put("J2", Dynamics.of(Dynamics.Model.RK4));
    models.put("J2, Sun, Moon and `simple` drag", ForcesBenchmark.PAPER);
    models.put(
        "J2 and radiation pressure",
        ForcesBenchmark.under(
            new PerturbingForces(
                null, false, false, true, PerturbingForces.DragModel.NONE, 1, null)));
    models.put("a 20 × 20 field", ForcesBenchmark.under(field));
    models.forEach(
        (name, dynamics) -> {
          OrekitFlight orekit = new OrekitFlight(dynamics, environment.window());
          Errors.print(
              name,
              distances(
                  EqualErrorPropagation.ends(states, dynamics, environment),
                  states.stream().map(orekit::exactEnd).toList()),
              "m");
        });
    Errors.print(
        "`analytic`, against `rk4` with J2 to J4",
        distances(
            EqualErrorPropagation.ends(states, Dynamics.of(Dynamics.Model.ANALYTIC), environment),
            EqualErrorPropagation.ends(
                states, new Dynamics(Dynamics.Model.RK4, 4, 0.01, 0), environment)),
        "m");
  }

  private static DoubleStream distances(List<Vector3D> these, List<Vector3D> those) {
    return IntStream.range(0, these.size()).mapToDouble(k -> these.get(k).distance(those.get(k)));
  }

  /** A perigee from 350 to 35,000 km, and one orbit in four with an eccentricity of up to 0.7. */
  private static StateVector draw(Random random) {
    double e = random.nextDouble(random.nextInt(4) == 0 ? 0.7 : 0.01);
    double perigee = EarthGravity.RADIUS + 350e3 * Math.pow(100, random.nextDouble());
    double[] angles = random.doubles(4, 0, 2 * Math.PI).toArray();
    return new KeplerianElements(
            perigee / (1 - e), e, angles[0] / 2, angles[1], angles[2], angles[3])
        .toState();
  }

  /** Each near-Earth set, every six hours for a week from its epoch, while it is above 100 km. */
  private static void sgp4(Path file) throws IOException {
    Sgp4Kernel kernel = Kernels.fastest().sgp4();
    StateBatch state = new StateBatch(1);
    DoubleStream.Builder errors = DoubleStream.builder();
    for (TLE set : DataFiles.sets(file)) {
      Sgp4Terms terms = new Sgp4Terms(Sgp4Benchmark.elements(set), 0);
      if (terms.isDeepSpace()) {
        continue;
      }
      double[] rows = Sgp4Kernel.layOut(List.of(terms));
      TLEPropagator orekit = Sgp4Benchmark.propagator(set);
      for (double t = 0; t <= 7 * Shell.DAY; t += Shell.DAY / 4) {
        kernel.propagate(rows, t, state);
        Vector3D position =
            new Vector3D(
                state.rows[StateBatch.X], state.rows[StateBatch.Y], state.rows[StateBatch.Z]);
        if (!(Ellipsoid.WGS84.toGeodetic(position).height() > 100e3)) {
          break;
        }
        errors.add(
            1e6
                * position.distance(
                    orekit.getPVCoordinates(set.getDate().shiftedBy(t)).getPosition()));
      }
    }
    Errors.print("`" + file.getFileName() + "`", errors.build(), "µm");
  }
}
