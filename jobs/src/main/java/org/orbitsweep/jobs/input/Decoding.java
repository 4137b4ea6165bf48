package org.orbitsweep.jobs.input;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Turns a file's bytes into text. Every reader gets its text from here. */
final class Decoding {
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private Decoding() {}

  static String decode(byte[] bytes, String file) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    Charset charset = charset(bytes);
    boolean broken = charset.newDecoder().decode(in, out, true).isError();
    String text = out.flip().toString();
    if (broken) {
      int line = 1 + (int) text.chars().filter(c -> c == '\n').count();
      throw new Place(file, line)
          .error(
              String.format(
                  Locale.ROOT,
                  "the byte 0x%02X is not %s text. Save the file as UTF-8.",
                  in.get(),
                  charset.name()));
    }
    return text.isEmpty() || text.charAt(0) != BYTE_ORDER_MARK ? text : text.substring(1);
  }

  /** UTF-16 shows by its mark or, since no text starts with a NUL, by a zero byte. */
  private static Charset charset(byte[] bytes) {
    if (bytes.length < 2) {
      return StandardCharsets.UTF_8;
    }
    int first = bytes[0] & 0xFF;
    int second = bytes[1] & 0xFF;
    if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
      return StandardCharsets.UTF_16BE;
    }
    if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }
}
