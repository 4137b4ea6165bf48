package org.orbitsweep.jobs.feedback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Caller;
import org.orbitsweep.jobs.results.StoredResult;

class RunFailureTest {
  private static final RunFailure FULL_DISK =
      new RunFailure(new IllegalStateException(new IOException("No space left on device")));

  @Test
  void eachCallerIsToldItsOwnWayToResume() {
    assertThat(FULL_DISK.describe(Caller.COMMAND, true))
        .isEqualTo(
            "failed: No space left on device. Once that is mended, --resume goes on from here.");
    assertThat(FULL_DISK.describe(Caller.PYTHON, true))
        .isEqualTo(
            "failed: No space left on device. Once that is mended, resume=True goes on from here.");
    assertThat(FULL_DISK.describe(Caller.PYTHON, false))
        .isEqualTo("failed: No space left on device.");
  }

  @Test
  void aFolderNamedLikeAnOptionKeepsItsName(@TempDir Path parent) throws IOException {
    String folder = Files.createDirectory(parent.resolve("a --resume")).toString();
    BadInput refusal = catchThrowableOfType(BadInput.class, () -> new StoredResult(folder));
    assertThat(refusal.messageFor(Caller.JAVA))
        .contains("a --resume'")
        .endsWith("with IfPresent.RESUME.");
    assertThat(refusal.getMessage()).endsWith("with --resume.");
  }

  @Test
  void onlyOurOwnMissingClassesPointToTheJar() {
    assertThat(new RunFailure(new ClassNotFoundException("org.orbitsweep.A")).isForLackOfJar())
        .isTrue();
    assertThat(new RunFailure(new ClassNotFoundException("org.other.A")).isForLackOfJar())
        .isFalse();
  }
}
