package org.orbitsweep.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;

/**
 * A process that has ended.
 *
 * @param printed its output and its errors
 * @param seconds from its start to its exit
 */
record FinishedProcess(int status, String printed, double seconds) {

  static FinishedProcess run(ProcessBuilder builder) {
    long began = System.nanoTime();
    try {
      Process process = builder.redirectErrorStream(true).start();
      String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      int status = process.waitFor();
      return new FinishedProcess(status, printed, (System.nanoTime() - began) / 1e9);
    } catch (IOException e) {
      return new FinishedProcess(127, e.toString(), 0);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  String lastLine() {
    return printed.strip().lines().reduce("", (before, line) -> line);
  }
}
