package org.orbitsweep.jobs.feedback;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.Optional;
import org.orbitsweep.jobs.input.Caller;
import org.orbitsweep.jobs.spark.OutOfHeapException;

/** Says why some work failed, and what to do about it. */
public final class RunFailure {
  private final Throwable cause;

  public RunFailure(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    cause = root;
  }

  /**
   * The rest of a sentence whose subject is the work, such as "The run".
   *
   * @param isResumable whether the caller can resume the work
   */
  public String describe(Caller caller, boolean isResumable) {
    if (cause instanceof OutOfMemoryError || cause instanceof OutOfHeapException) {
      return "ran out of memory. "
          + HeapAdvice.cure(0)
          + (isResumable ? " Then " + caller.resume() + " goes on from here." : "");
    }
    Optional<String> advice = JavaAdvice.forCause(cause);
    if (advice.isPresent()) {
      return "failed: " + advice.get();
    }
    return "failed: "
        + reason(caller)
        + "."
        + (isResumable ? " Once that is mended, " + caller.resume() + " goes on from here." : "")
        + (cause instanceof IOException ? "" : " ORBITSWEEP_LOG=warn shows more.");
  }

  /** Whether an executor could not load our classes. Spark may quote that exception as text. */
  public boolean isForLackOfJar() {
    return cause.toString().contains("ClassNotFoundException: org.orbitsweep");
  }

  private String reason(Caller caller) {
    if (cause instanceof Caller.Message message) {
      return firstLine(message.messageFor(caller));
    }
    if (cause instanceof AccessDeniedException denied && denied.getReason() == null) {
      return denied.getFile() + ": Permission denied";
    }
    // The message of some file-system exceptions is only a file's name.
    boolean givesReason =
        cause instanceof FileSystemException fault
            ? fault.getReason() != null
            : cause instanceof IOException;
    return firstLine(
        givesReason && cause.getMessage() != null ? cause.getMessage() : cause.toString());
  }

  private static String firstLine(String text) {
    return text.lines().findFirst().orElse("").replaceFirst("\\.$", "");
  }
}
