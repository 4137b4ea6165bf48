package org.orbitsweep.engine.simd;

import java.util.Optional;

/**
 * One implementation of every kernel.
 *
 * @param vectorBits the width of a vector, or 0 for the scalar twins
 * @param fallback why the vector kernels cannot run in this JVM, with the cure
 */
public record Kernels(
    Rk4Kernel rk4,
    GravityKernel gravity,
    SurfaceKernel surface,
    KeplerKernel kepler,
    Sgp4Kernel sgp4,
    ArcKernel arcs,
    FootprintKernel footprint,
    CulminationKernel culminations,
    RiseSetKernel riseSet,
    NearCircularKernel nearCircular,
    MarginKernel margins,
    AngleKernel angles,
    SampleKernel samples,
    DilutionKernel dilutions,
    PathKernel paths,
    int vectorBits,
    Optional<String> fallback) {

  /** The widest vector, in doubles. Rows have this much slack, so that loops need no tail. */
  public static final int MAX_LANES = 8;

  /** The vector kernels, or their scalar twins where those would be faster. */
  public static Kernels fastest() {
    Optional<String> obstacle = Platform.obstacleToVectors();
    if (obstacle.isPresent()) {
      return scalar(obstacle);
    }
    return new Kernels(
        new VectorRk4(),
        new VectorGravity(),
        new VectorSurface(),
        new VectorKepler(),
        new VectorSgp4(),
        new VectorArcs(),
        new VectorFootprint(),
        new VectorCulminations(),
        new VectorRiseSet(),
        new VectorNearCircular(),
        new VectorMargins(),
        new VectorAngles(),
        new VectorSamples(),
        new VectorDilutions(),
        new VectorPaths(),
        Species.bits(),
        Optional.empty());
  }

  /** The scalar twins. */
  public static Kernels scalar() {
    return scalar(Optional.empty());
  }

  private static Kernels scalar(Optional<String> reason) {
    return new Kernels(
        new ScalarRk4(),
        new ScalarGravity(),
        new ScalarSurface(),
        new ScalarKepler(),
        new ScalarSgp4(),
        new ScalarArcs(),
        new ScalarFootprint(),
        new ScalarCulminations(),
        new ScalarRiseSet(),
        new ScalarNearCircular(),
        new ScalarMargins(),
        new ScalarAngles(),
        new ScalarSamples(),
        new ScalarDilutions(),
        new ScalarPaths(),
        0,
        reason);
  }
}
