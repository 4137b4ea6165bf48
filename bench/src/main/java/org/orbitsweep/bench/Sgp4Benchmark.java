package org.orbitsweep.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.propagation.Sgp4Kernel;
import org.orbitsweep.engine.simd.propagation.Sgp4Terms;
import org.orbitsweep.engine.simd.propagation.StateBatch;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.frames.Frame;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;

/** SGP4 states in TEME: a block of low orbits, every minute of a day. */
@org.openjdk.jmh.annotations.State(Scope.Thread)
public class Sgp4Benchmark {
  static final int MINUTES = 1440;

  private final Sgp4Kernel kernel = Kernels.fastest().sgp4();
  private final StateBatch block = new StateBatch(StateBatch.CAPACITY);
  private final List<TLE> sets;
  private final List<TLEPropagator> propagators;
  private final double[] rows;

  public Sgp4Benchmark() {
    Random random = new Random(1);
    sets = IntStream.range(0, block.size).mapToObj(k -> draw(k, random)).toList();
    propagators = sets.stream().map(Sgp4Benchmark::propagator).toList();
    rows = Sgp4Kernel.layOut(sets.stream().map(set -> new Sgp4Terms(elements(set), 0)).toList());
  }

  static TLEPropagator propagator(TLE set) {
    return TLEPropagator.selectExtrapolator(
        set, new FrameAlignedProvider(Frame.getRoot()), 1, Frame.getRoot());
  }

  /** The elements alone: the epoch is that of {@link Shell}. */
  static OrbitDefinition.ElementSet elements(TLE set) {
    return new OrbitDefinition.ElementSet(
        Shell.START,
        set.getMeanMotion(),
        set.getE(),
        set.getI(),
        set.getRaan(),
        set.getPerigeeArgument(),
        set.getMeanAnomaly(),
        set.getBStar());
  }

  private static TLE draw(int index, Random random) {
    double[] angles = random.doubles(4, 0, 2 * Math.PI).toArray();
    double motion = random.nextDouble(13, 15.5) * 2 * Math.PI / Shell.DAY;
    KeplerianElements orbit =
        new KeplerianElements(
            Math.cbrt(EarthGravity.GM / (motion * motion)),
            random.nextDouble(0.01),
            angles[0] / 2,
            angles[1],
            angles[2],
            angles[3]);
    return ShellElementSets.of(index, orbit, 1e-4);
  }

  List<TLE> sets() {
    return sets;
  }

  /** The product's positions: those of every set in the first minute, and so on. */
  List<Vector3D> positions() {
    List<Vector3D> positions = new ArrayList<>();
    for (int minute = 0; minute < MINUTES; minute++) {
      kernel.propagate(rows, minute * 60.0, block);
      positions.addAll(Rk4Benchmark.positions(block));
    }
    return positions;
  }

  @Benchmark
  public double product(Work work) {
    for (int minute = 0; minute < MINUTES; minute++) {
      kernel.propagate(rows, minute * 60.0, block);
    }
    work.units += (long) block.size * MINUTES;
    return block.rows[StateBatch.X];
  }

  @Benchmark
  public double orekit(Work work) {
    double sum = 0;
    for (int minute = 0; minute < MINUTES; minute++) {
      AbsoluteDate date = ShellElementSets.EPOCH.shiftedBy(minute * 60.0);
      for (TLEPropagator propagator : propagators) {
        sum += propagator.getPVCoordinates(date).getPosition().getX();
      }
    }
    work.units += (long) block.size * MINUTES;
    return sum;
  }
}
