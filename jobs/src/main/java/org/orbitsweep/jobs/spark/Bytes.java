package org.orbitsweep.jobs.spark;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Java's own serialization, which reads records where Kryo does not. */
final class Bytes {
  private static final int CHUNK_BYTES = 1 << 18;

  private Bytes() {}

  static byte[] of(Serializable value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(value, bytes);
    return bytes.toByteArray();
  }

  /** For a value that may not fit one array. */
  static List<byte[]> inChunks(Serializable value) {
    List<byte[]> chunks = new ArrayList<>();
    OutputStream collector =
        new OutputStream() {
          @Override
          public void write(int single) {
            chunks.add(new byte[] {(byte) single});
          }

          @Override
          public void write(byte[] bytes, int from, int count) {
            chunks.add(Arrays.copyOfRange(bytes, from, from + count));
          }
        };
    write(value, new BufferedOutputStream(collector, CHUNK_BYTES));
    return chunks;
  }

  private static void write(Serializable value, OutputStream bytes) {
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static <T> T read(byte[] bytes, Class<T> type) {
    return read(List.of(bytes), type);
  }

  /** Takes only bytes that this run has made. */
  static <T> T read(List<byte[]> chunks, Class<T> type) {
    List<ByteArrayInputStream> streams = chunks.stream().map(ByteArrayInputStream::new).toList();
    try (ObjectInputStream in =
        new ObjectInputStream(new SequenceInputStream(Collections.enumeration(streams)))) {
      return type.cast(in.readObject());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("an executor has another version of the jar", e);
    }
  }
}
