package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** {@code run --watch} in a thread of this JVM. The test's own timeout bounds each wait. */
final class Watching implements AutoCloseable {
  private static final String PROMPT = "Ctrl-C ends it.";

  private final StringWriter text = new StringWriter();
  private final Thread thread;
  private volatile int status = -1;
  private int seen;

  Watching(Object... options) {
    String[] args =
        Stream.concat(Stream.of("run", "--watch"), Stream.of(options).map(Object::toString))
            .toArray(String[]::new);
    PrintWriter writer = new PrintWriter(text);
    thread = new Thread(() -> status = Main.execute(args, writer, writer));
    thread.start();
  }

  /** Waits until the watch is idle again, and returns what it has printed since it last was. */
  String answer() {
    await(() -> text.toString().indexOf(PROMPT, seen) >= 0);
    int from = seen;
    seen = text.toString().indexOf(PROMPT, seen) + PROMPT.length();
    return text.toString().substring(from, seen);
  }

  void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      assertThat(thread.isAlive() && !Thread.currentThread().isInterrupted())
          .as(printed())
          .isTrue();
      LockSupport.parkNanos(10_000_000);
    }
  }

  int exitStatus() throws InterruptedException {
    thread.join();
    return status;
  }

  String printed() {
    return text.toString();
  }

  @Override
  public void close() {
    thread.interrupt();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
