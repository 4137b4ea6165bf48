package org.orbitsweep.jobs.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Random;

/** Spoils a valid file at random. */
public final class Damage {
  private static final byte[] LIKELY =
      "0123456789 \t\n\r.,;:-+eE\"'[]{}&*!#$<>\\".getBytes(StandardCharsets.US_ASCII);

  private Damage() {}

  public static byte[] of(byte[] valid, long seed) {
    Random random = new Random(seed);
    byte[] bytes = valid;
    for (int edits = random.nextInt(1, 4); edits > 0 && bytes.length > 0; edits--) {
      int at = random.nextInt(bytes.length);
      int resume =
          Math.min(
              bytes.length, at + (random.nextInt(4) == 0 ? random.nextInt(80) : random.nextInt(2)));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(bytes, 0, at);
      if (random.nextInt(4) > 0) {
        out.write(
            random.nextInt(8) == 0 ? random.nextInt(256) : LIKELY[random.nextInt(LIKELY.length)]);
      }
      out.write(bytes, resume, bytes.length - resume);
      bytes = out.toByteArray();
    }
    return bytes;
  }

  /** Asserts that a reader gives a result, or a message of one line that starts with a place. */
  public static void assertReadOrLocated(Runnable reader) {
    try {
      reader.run();
    } catch (BadInput refusal) {
      assertThat(refusal.getMessage()).matches("\\S+:\\d+: [^\\n]+");
    }
  }
}
