package org.orbitsweep.bench;

import java.util.List;
import java.util.stream.Stream;
import org.orbitsweep.engine.simd.Kernels;

/**
 * The kernels beside the processor: held to AVX2, and as a share of the FMA peak.
 *
 * <p>Operations are counted for one lane from the source of the vector kernels. A fused
 * multiply-add is two. A sum, product, quotient or root is one, though the last two take far
 * longer. Comparisons, blends and absolute values are none.
 */
final class KernelComparisons {
  /** In a step of VectorRk4: residual three times, residualHalfway, advance and kick. */
  private static final double RK4_OPERATIONS = 3 * 32 + 48 + 63 + 6;

  /**
   * In a state of VectorSgp4: its six loops in their order, sinCos four times, and Kepler's
   * equation. At these eccentricities that is a start, three tests with a sinCos each, and two
   * moves.
   */
  private static final double SGP4_OPERATIONS =
      (26 + 12 + 16 + 25 + 48 + 52) + 4 * 52 + (7 + 3 * (5 + 52) + 2 * 14);

  /**
   * In a pass of the shell, which takes 1.74 pairs of an arc and a site and 0.1 steps of RK4. A
   * pair is a projection, the margin's series, a guess, a probe and a step of the turn, and a guess
   * and two steps of both edges. The culling, which is in floats, is left out.
   */
  private static final double SEARCH_OPERATIONS =
      1.74 * (74 + 74 + 44 + 94 + 23 + 48 + 48 + 53) + 0.1 * RK4_OPERATIONS;

  private record Kernel(
      String key, String name, String unit, Class<?> benchmark, String method, double operations) {}

  private static final List<Kernel> KERNELS =
      List.of(
          new Kernel("rk4", "RK4 with J2", "steps", Rk4Benchmark.class, "product", RK4_OPERATIONS),
          new Kernel("sgp4", "SGP4", "states", Sgp4Benchmark.class, "product", SGP4_OPERATIONS),
          new Kernel(
              "search",
              "pass search with peaks",
              "passes",
              SearchBenchmark.class,
              "shellWithPeaks",
              SEARCH_OPERATIONS));

  private final Timer timer;

  KernelComparisons(Timer timer) {
    this.timer = timer;
  }

  List<Comparison> comparisons() {
    return Stream.concat(
            KERNELS.stream().map(this::heldToAvx2), KERNELS.stream().map(this::shareOfPeak))
        .toList();
  }

  private Comparison heldToAvx2(Kernel kernel) {
    return new Comparison(
        "avx2/" + kernel.key(),
        kernel.name() + " held to AVX2, " + kernel.unit() + " a second, one core",
        () -> {
          if (!System.getProperty("os.arch").matches("amd64|x86_64")
              || Kernels.fastest().vectorBits() < 512) {
            throw new NotMeasurableException("this processor has no AVX-512");
          }
          return timer.warm(kernel.benchmark(), kernel.method(), "-XX:UseAVX=2");
        },
        "AVX-512",
        () -> timer.warm(kernel.benchmark(), kernel.method()));
  }

  private Comparison shareOfPeak(Kernel kernel) {
    return new Comparison(
        "peak/" + kernel.key(),
        kernel.name() + ", GFLOP a second, one core",
        () -> timer.warm(kernel.benchmark(), kernel.method()).times(kernel.operations() / 1e9),
        "the FMA peak",
        () -> timer.warm(PeakBenchmark.class, "fusedMultiplyAdds").times(1e-9));
  }
}
