package org.orbitsweep.engine.analysis.ensemble;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.SobolSequenceGenerator;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.Ensemble;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.simd.Kernels;

/**
 * One batch of samples: their quasi-random coordinates, their common epoch, and the ensemble's
 * orbit placed at that epoch.
 */
final class SampleBatch {
  /**
   * In radians: more than periodic terms and the flattening move a satellite from its mean place.
   */
  static final double SLACK = 0.012;

  private static final int DIMENSIONS = 4;
  private static final List<double[]> DIRECTIONS = directions();

  final Ensemble ensemble;
  final Environment environment;
  final int replicate;

  /** The samples of its replicate, and how many of them come before it. */
  final int replicateSize;

  final int firstSample;

  /** A whole microsecond of the scenario's window, in the middle of a slab where it can be. */
  final long micros;

  private final long[] shifts;

  SampleBatch(Ensemble ensemble, Environment environment, Window scenario, int index) {
    this.ensemble = ensemble;
    this.environment = environment;
    int batches = ensemble.batches() / Ensemble.REPLICATES;
    replicate = index / batches;
    replicateSize = batches * Ensemble.BATCH;
    firstSample = index % batches * Ensemble.BATCH;
    // On the edge, like orbits err alike under the same shifts, so each orbit gets its own.
    long orbitSeed =
        ensemble.method() == Ensemble.Method.FOOTPRINT_EDGE
            ? Arrays.hashCode(
                new double[] {ensemble.orbit().semiMajorAxis(), ensemble.orbit().inclination()})
            : 0;
    shifts =
        new SplittableRandom(orbitSeed * Ensemble.REPLICATES + replicate)
            .longs(DIMENSIONS + 1, 0, 1L << 32)
            .toArray();
    // A satellite that flies on is followed for one revolution by each replicate.
    double share =
        ensemble.method() == Ensemble.Method.FOLLOWING_STATIONS
            ? (double) replicate / Ensemble.REPLICATES
            : index * 0.6180339887498949 % 1;
    long within = ((long) (share * scenario.slabs())) * Window.SLAB_MICROS + Window.SLAB_MICROS / 2;
    micros =
        Math.round(environment.window().secondsAt(scenario.start()) * 1e6)
            + Math.min(within, scenario.micros());
  }

  /**
   * The Sobol points whose Gray codes are powers of two. Every other is an exclusive or of these.
   */
  private static List<double[]> directions() {
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(DIMENSIONS);
    return IntStream.range(1, 31).mapToObj(bit -> sobol.skipTo((1 << bit) - 1)).toList();
  }

  /** A coordinate, between 0 and 1, of a sample of this batch: Sobol's, with its digits shifted. */
  double coordinate(int sample, int dimension) {
    long digits = shifts[dimension];
    for (int bits = firstSample + sample; bits != 0; bits &= bits - 1) {
      digits ^= (long) (DIRECTIONS.get(Integer.numberOfTrailingZeros(bits))[dimension] * 0x1p32);
    }
    return (digits + 0.5) / 0x1p32;
  }

  /** A number between 0 and 1 that is drawn at random for the replicate, one for each dimension. */
  double shift(int dimension) {
    return (shifts[dimension] + 0.5) / 0x1p32;
  }

  /** The number of a sample of this batch in the whole ensemble. */
  long idOf(int sample) {
    return (long) replicate * replicateSize + firstSample + sample;
  }

  /** A share that rises evenly through the replicate, one step for each {@code group} samples. */
  double progress(int sample, int group) {
    return (Math.floorDiv(firstSample + sample, group) + shift(DIMENSIONS)) * group / replicateSize;
  }

  /** The anomalies at which an orbit can be seen from between two latitudes. */
  VisibleAnomalies reaching(KeplerianElements orbit, double south, double north) {
    double reach =
        ensemble.widestFootprint(environment.shape()) * ensemble.footprintFraction() + SLACK;
    return new VisibleAnomalies(orbit, south - reach, north + reach);
  }

  /** The system's orbit that is over a longitude at this batch's time, at a mean anomaly. */
  OrbitDefinition.Keplerian orbitOver(double longitude, double anomaly) {
    KeplerianElements orbit = ensemble.orbit().advanced(0, 0, anomaly);
    double u = orbit.argPerigee() + orbit.trueAnomaly();
    double sidereal =
        environment
            .rotation()
            .toEarthFixed(InertialFrame.TOD, micros / 1e6)
            .applyInverseTo(Vector3D.PLUS_I)
            .getAlpha();
    double node =
        longitude
            + sidereal
            - FastMath.atan2(FastMath.cos(orbit.inclination()) * FastMath.sin(u), FastMath.cos(u));
    return new OrbitDefinition.Keplerian(
        environment.window().instantAt(micros),
        InertialFrame.TOD,
        orbit.advanced(node, 0, 0),
        ensemble.mean());
  }

  Fleet fleet(List<OrbitDefinition.Keplerian> orbits, Kernels kernels) {
    return new Fleet(
        new PropagationSpec(
            environment,
            orbits.stream().map(orbit -> new Satellite(orbit, ensemble.dynamics())).toList()),
        kernels);
  }

  /** In m². */
  double territoryArea() {
    return environment.shape().zoneArea(ensemble.south(), ensemble.north());
  }
}
