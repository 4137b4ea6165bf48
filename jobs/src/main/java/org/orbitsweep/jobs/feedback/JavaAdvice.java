package org.orbitsweep.jobs.feedback;

import java.util.Optional;

/** What to do about a Java that is too new for the Spark in use. */
public final class JavaAdvice {
  private JavaAdvice() {}

  /**
   * The Hadoop in Spark 3.5, and in the first releases of Spark 4, asks for the user's name by
   * Subject.getSubject, which Java refuses from version 23 on.
   */
  public static Optional<String> forCause(Throwable cause) {
    boolean isRefusedByJava =
        cause instanceof UnsupportedOperationException
            && String.valueOf(cause.getMessage()).startsWith("getSubject ");
    return isRefusedByJava
        ? Optional.of(
            "this Spark does not work on Java 23 or later. Set JAVA_HOME to Java 17, or take a newer"
                + " Spark, as with pip install --upgrade pyspark. Then start again, and from Python in a new interpreter.")
        : Optional.empty();
  }
}
