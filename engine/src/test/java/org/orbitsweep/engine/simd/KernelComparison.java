package org.orbitsweep.engine.simd;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Compares the kernels of two builds, for {@code engine/compare-kernels}. Both builds run in this
 * JVM and take turns. Each figure is the least processor time of many short turns, which other work
 * on the machine hardly changes.
 */
final class KernelComparison {
  private static final int LANES = 128;
  private static final int SEEDS = 100;
  private static final int WARM_CALLS = 12_000;
  private static final int TURNS = 600;
  private static final long TURN_NANOS = 250_000;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private KernelComparison() {}

  /**
   * Takes the folders of the old and of the new classes, and then the forms to compare, as the
   * names of methods of {@link Kernels}. Exits with 1 if any bit differs.
   */
  public static void main(String[] arguments) throws ReflectiveOperationException, IOException {
    boolean allSame = true;
    try (URLClassLoader before = loader(arguments[0]);
        URLClassLoader after = loader(arguments[1])) {
      System.out.println("form     workload                 old ns    new ns  new/old  bits");
      for (String form : List.of(arguments).subList(2, arguments.length)) {
        allSame &= compare(before, after, form);
      }
    }
    System.exit(allSame ? 0 : 1);
  }

  private static URLClassLoader loader(String classes) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry :
        (classes + File.pathSeparator + System.getProperty("java.class.path"))
            .split(File.pathSeparator, -1)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  private static boolean compare(ClassLoader before, ClassLoader after, String form)
      throws ReflectiveOperationException {
    Map<?, ?> old = workloads(before, form, LANES, 0);
    Map<?, ?> now = workloads(after, form, LANES, 0);
    for (Object name : old.keySet()) {
      nanosPerCall(old.get(name), WARM_CALLS);
      nanosPerCall(now.get(name), WARM_CALLS);
    }
    List<?> names = List.copyOf(old.keySet());
    double[] oldNanos = new double[names.size()];
    double[] newNanos = new double[names.size()];
    Arrays.setAll(oldNanos, k -> nanosPerCall(old.get(names.get(k)), 100));
    Arrays.fill(newNanos, Double.POSITIVE_INFINITY);
    // Each workload's turns are spread over the whole time, so that some meet a quiet moment.
    for (int turn = 0; turn < TURNS; turn++) {
      for (int k = 0; k < names.size(); k++) {
        int calls = 1 + (int) (TURN_NANOS / oldNanos[k]);
        oldNanos[k] = Math.min(oldNanos[k], nanosPerCall(old.get(names.get(k)), calls));
        newNanos[k] = Math.min(newNanos[k], nanosPerCall(now.get(names.get(k)), calls));
      }
    }
    List<Object> differing = differing(before, after, form);
    for (int k = 0; k < names.size(); k++) {
      System.out.printf(
          Locale.ROOT,
          "%-8s %-22s %8.0f  %8.0f  %7.3f  %s%n",
          form,
          names.get(k),
          oldNanos[k],
          newNanos[k],
          newNanos[k] / oldNanos[k],
          differing.contains(names.get(k)) ? "DIFFER" : "same");
    }
    return differing.isEmpty();
  }

  private static List<Object> differing(ClassLoader before, ClassLoader after, String form)
      throws ReflectiveOperationException {
    List<Object> names = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Map<?, ?> old = workloads(before, form, LANES - seed, seed);
      Map<?, ?> now = workloads(after, form, LANES - seed, seed);
      for (Object name : old.keySet()) {
        if (!Arrays.equals(results(old.get(name)), results(now.get(name)))) {
          names.add(name);
        }
      }
    }
    return names;
  }

  private static Map<?, ?> workloads(ClassLoader build, String form, int lanes, long seed)
      throws ReflectiveOperationException {
    Class<?> kernels = build.loadClass("org.orbitsweep.engine.simd.Kernels");
    Method of =
        build
            .loadClass("org.orbitsweep.engine.simd.Workloads")
            .getDeclaredMethod("of", kernels, int.class, long.class);
    of.setAccessible(true);
    return (Map<?, ?>) of.invoke(null, kernels.getMethod(form).invoke(null), lanes, seed);
  }

  private static double[] results(Object workload) {
    ((Runnable) workload).run();
    return (double[]) ((Supplier<?>) workload).get();
  }

  private static double nanosPerCall(Object workload, int calls) {
    long start = THREADS.getCurrentThreadCpuTime();
    for (int call = 0; call < calls; call++) {
      ((Runnable) workload).run();
    }
    return (THREADS.getCurrentThreadCpuTime() - start) / (double) calls;
  }
}
