package org.orbitsweep.jobs.spark;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value for a broadcast. It travels as bytes, and each JVM reads them once for all its tasks. */
final class Payload implements Serializable {
  private final List<byte[]> chunks;
  private transient @Nullable Object value;

  Payload(Serializable value) {
    chunks = Bytes.inChunks(value);
    this.value = value;
  }

  synchronized <T> T get(Class<T> type) {
    if (value == null) {
      value = Bytes.read(chunks, type);
    }
    return type.cast(value);
  }
}
