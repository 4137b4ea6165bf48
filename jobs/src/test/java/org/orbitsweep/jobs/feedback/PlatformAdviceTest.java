package org.orbitsweep.jobs.feedback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.jobs.input.Caller;

class PlatformAdviceTest {
  private static final long GIB = 1L << 30;

  @Test
  void aSmallHeapOnALargeMachineIsDoubled() {
    assertThat(HeapAdvice.cure(0, GIB, 64 * GIB)).contains("Give it more, as with", "-Xmx2048m");
  }

  @Test
  void theAdvisedHeapLeavesAQuarterOfAContainer() {
    assertThat(HeapAdvice.cure(0, GIB, 2 * GIB)).contains("Give it more, as with", "-Xmx1536m");
  }

  @Test
  void aHeapThatCannotFitHereIsAdvisedForALargerMachine() {
    assertThat(HeapAdvice.cure(4.0 * GIB, GIB, 2 * GIB))
        .contains("with more memory than this one's 2,048 MB", "-Xmx8192m");
  }

  /** The messages are those of Java 23 and of Java 25. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "getSubject is supported only if a security manager is allowed",
        "getSubject is not supported"
      })
  void aSparkThatIsTooOldForItsJavaIsGivenBothCures(String message) {
    Exception failure = new CompletionException(new UnsupportedOperationException(message));

    assertThat(new RunFailure(failure).describe(Caller.COMMAND, false))
        .contains("Java 23 or later", "JAVA_HOME to Java 17", "pip install --upgrade pyspark");
  }
}
