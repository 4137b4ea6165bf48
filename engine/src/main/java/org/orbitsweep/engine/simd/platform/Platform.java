package org.orbitsweep.engine.simd.platform;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What this JVM and processor can run fast. */
public final class Platform {
  /** The one obstacle whose cure depends on how the JVM was started. */
  public static final String NO_VECTOR_API =
      "the JVM lacks the Vector API. Start it with --add-modules=jdk.incubator.vector"
          + " (on a cluster, in spark.executor.extraJavaOptions)";

  static final boolean HAS_FMA = option("UseFMA").equals("true");

  /** Found once, since looking up the JVM's options is slow. */
  private static final Optional<String> OBSTACLE_IN_COMPILER = obstacleInCompiler(Platform::option);

  private Platform() {}

  /** Why the vector kernels cannot run fast here, with the cure. */
  public static Optional<String> obstacleToVectors() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return Optional.of(NO_VECTOR_API);
    }
    if (OBSTACLE_IN_COMPILER.isPresent()) {
      return OBSTACLE_IN_COMPILER;
    }
    if (!HAS_FMA) {
      return Optional.of(
          "there is no fused multiply-add. Use a processor with FMA, without -XX:-UseFMA");
    }
    if (Species.bits() < 128) {
      return Optional.of("the JVM offers no vector of two doubles. Remove -XX:MaxVectorSize");
    }
    return Optional.empty();
  }

  /** Only HotSpot's C2 turns the Vector API into vector instructions reliably. */
  static Optional<String> obstacleInCompiler(UnaryOperator<String> option) {
    if (option.apply("UseJVMCICompiler").equals("true")) {
      return Optional.of(
          "the JVM compiles with Graal, under which they are slower. Start it with"
              + " -XX:+UnlockExperimentalVMOptions -XX:-UseJVMCICompiler, or use OpenJDK");
    }
    boolean c1Only =
        option.apply("TieredCompilation").equals("true")
            && !option.apply("TieredStopAtLevel").equals("4");
    if (c1Only || !option.apply("UseCompiler").equals("true")) {
      return Optional.of(
          "the JVM's optimising compiler is off. Use HotSpot without -Xint and"
              + " -XX:TieredStopAtLevel");
    }
    return Optional.empty();
  }

  /** The value of a HotSpot option, or "" in a JVM that does not have it. */
  private static String option(String name) {
    try {
      HotSpotDiagnosticMXBean hotSpot =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return hotSpot == null ? "" : hotSpot.getVMOption(name).getValue();
    } catch (IllegalArgumentException absent) {
      return "";
    }
  }
}
