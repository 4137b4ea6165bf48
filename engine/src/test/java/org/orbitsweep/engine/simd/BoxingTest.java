package org.orbitsweep.engine.simd;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A kernel whose vectors C2 cannot keep in registers gives the right answers, many times slower,
 * and allocates each vector on the heap. So this counts bytes, and times nothing.
 *
 * <p>The kernels run in a JVM of their own, with the product's compiler options. With {@code
 * -Xbatch} that JVM waits for each compilation, so the load on the machine changes no result.
 */
class BoxingTest {
  private static final String BOXING_KERNEL = "org.orbitsweep.engine.simd.angles.VectorBoxing";

  /** Less than any object, so one boxed vector in a call is too many. */
  private static final long MOST_BYTES = 8;

  /** A line of HotSpot's list for a method that C2 (tier 4) has compiled and that is in use. */
  private static final Pattern COMPILED = Pattern.compile("\\d+ 4 0 ([\\w.$]+)\\(.*");

  private static Map<String, Long> bytesPerCall;
  private static List<String> compiledByC2;

  @BeforeAll
  static void measure(@TempDir Path folder) throws Exception {
    Kernels kernels = Kernels.fastest();
    assumeTrue(
        kernels.fallback().isEmpty(),
        () -> "no vector kernels: " + kernels.fallback().orElseThrow());
    String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
    Path source = Path.of(BoxingTest.class.getResource("VectorBoxing.java").toURI());
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "--add-modules=jdk.incubator.vector",
                "-proc:none",
                "-cp",
                classPath,
                "-d",
                folder.toString(),
                source.toString());
    assertThat(status).isZero();

    List<String> lines = probe(classPath, folder.resolve("output"));

    bytesPerCall =
        lines.stream()
            .filter(line -> line.startsWith(AllocationProbe.BYTES))
            .map(line -> line.split("\t"))
            .collect(toMap(cells -> cells[1], cells -> Long.parseLong(cells[2])));
    compiledByC2 =
        lines.stream()
            .map(COMPILED::matcher)
            .filter(Matcher::matches)
            .map(line -> line.group(1))
            .toList();
  }

  private static List<String> probe(String classPath, Path output) throws Exception {
    Process probe =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-XX:+UseSerialGC",
                "-Xmx256m",
                "-Xbatch",
                "@../bin/compiler.options",
                "-cp",
                classPath,
                AllocationProbe.class.getName(),
                BOXING_KERNEL)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(probe.waitFor(10, TimeUnit.MINUTES)).as("the probe ends").isTrue();
    } finally {
      probe.destroyForcibly();
    }
    assertThat(probe.exitValue()).as(Files.readString(output)).isZero();
    return Files.readAllLines(output);
  }

  @Test
  void noKernelAllocatesOnceItIsWarm() {
    Map<String, Long> kernels = new HashMap<>(bytesPerCall);
    kernels.remove(BOXING_KERNEL);

    assertThat(kernels).isNotEmpty();
    assertThat(kernels.entrySet())
        .as("bytes a call. Does a vector pass through a method, or is a loop too large for C2?")
        .filteredOn(kernel -> kernel.getValue() > MOST_BYTES)
        .isEmpty();
  }

  @Test
  void everyMethodThatUsesVectorsIsMeasuredAsC2CompiledIt() {
    List<String> methods =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.orbitsweep.engine.simd")
                .stream()
                .flatMap(type -> type.getMethods().stream())
                .filter(BoxingTest::usesVectors)
                .map(method -> method.getOwner().getName() + "." + method.getName())
                .toList();

    assertThat(methods).anyMatch(method -> method.endsWith("VectorRk4.residual"));
    assertThat(methods)
        .as("methods that C2 did not compile. Does a workload in Workloads call each?")
        .filteredOn(method -> !compiledByC2.contains(method))
        .isEmpty();
  }

  private static boolean usesVectors(JavaMethod method) {
    return method.getMethodCallsFromSelf().stream()
        .anyMatch(
            call ->
                call.getTargetOwner().getName().matches("jdk\\.incubator\\.vector\\.\\w*Vector"));
  }

  @Test
  void kernelThatPassesAVectorToAMethodIsCaught() {
    assertThat(compiledByC2).contains(BOXING_KERNEL + ".run", BOXING_KERNEL + ".square");
    assertThat(bytesPerCall.get(BOXING_KERNEL)).isGreaterThan(MOST_BYTES);
  }
}
