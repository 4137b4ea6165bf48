package org.orbitsweep.jobs.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;

/** The standard streams, as the launcher hands them over. */
final class Terminal {
  private static final String ERROR_DESCRIPTOR = "orbitsweep.stderr";

  private Terminal() {}

  /**
   * The JVM warns of the incubating Vector API at every start, and no option silences it. So the
   * launcher filters the JVM's own standard error, and passes the real one under another number.
   */
  static void connect() {
    Integer descriptor = Integer.getInteger(ERROR_DESCRIPTOR);
    if (descriptor == null) {
      return;
    }
    try {
      Constructor<FileDescriptor> numbered = FileDescriptor.class.getDeclaredConstructor(int.class);
      numbered.setAccessible(true);
      System.setErr(
          new PrintStream(
              new FileOutputStream(numbered.newInstance(descriptor)),
              true,
              StandardCharsets.UTF_8));
    } catch (ReflectiveOperationException e) {
      // Messages still arrive through the filter, a line at a time.
    }
  }

  static boolean isLaunched() {
    return Integer.getInteger(ERROR_DESCRIPTOR) != null;
  }

  /** Whether standard error is a terminal, on which a line can be redrawn. */
  static boolean isInteractive() {
    return Boolean.getBoolean("orbitsweep.terminal");
  }

  static PrintWriter writer(PrintStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }
}
