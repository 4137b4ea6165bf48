package org.orbitsweep.jobs.cli;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Makes Ctrl-C wait for a file that is being written, and tells whether the JVM is ending. */
final class ExitGuard implements AutoCloseable {
  /** Writes a file, and returns its path. */
  interface Writing {
    String write() throws IOException;
  }

  private static final long LONGEST_WAIT_S = 5;

  private final Thread onSignal = new Thread(this::awaitWriting);
  private volatile CompletableFuture<Boolean> written = CompletableFuture.completedFuture(true);
  private volatile boolean isUnderWay;

  ExitGuard() {
    Runtime.getRuntime().addShutdownHook(onSignal);
  }

  boolean isUnderWay() {
    return isUnderWay;
  }

  String heldDuring(Writing writing) throws IOException {
    written = new CompletableFuture<>();
    try {
      if (isUnderWay) {
        throw new IOException("the JVM is ending");
      }
      return writing.write();
    } finally {
      written.complete(true);
    }
  }

  private void awaitWriting() {
    isUnderWay = true;
    written.completeOnTimeout(false, LONGEST_WAIT_S, TimeUnit.SECONDS).join();
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException ending) {
      // The hook is running already.
    }
  }
}
