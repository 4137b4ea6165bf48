package org.orbitsweep.jobs.input.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;
import org.orbitsweep.jobs.input.SourceLine;

/**
 * How a file's bytes become text.
 *
 * @param markBytes the length of its byte-order mark
 * @param guessed whether the encoding was guessed from the text alone
 */
record Decoding(Charset charset, int markBytes, boolean guessed) {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Pattern XML_DECLARATION =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  /**
   * Chooses the encoding by the first of these that applies: a byte-order mark, valid UTF-8, the
   * encoding that the user gave, an XML declaration, or a guess.
   *
   * @throws BadInput if a byte does not fit the encoding so found
   */
  static Decoding of(byte[] bytes, String file, @Nullable Charset named) {
    Decoding decoding = marked(bytes).orElse(null);
    if (decoding == null) {
      if (firstFault(bytes, StandardCharsets.UTF_8) < 0) {
        return new Decoding(StandardCharsets.UTF_8, 0, false);
      }
      Charset stated = named == null ? declared(bytes) : named;
      if (stated == null) {
        return new Decoding(guess(bytes), 0, true);
      }
      decoding = new Decoding(stated, 0, false);
    }
    int fault = firstFault(bytes, decoding.charset());
    if (fault >= 0) {
      long line = (new String(bytes, 0, fault, decoding.charset()) + ".").lines().count();
      throw new SourceLine(file, (int) line)
          .error(
              String.format(
                  Locale.ROOT,
                  "the byte 0x%02X is not %s text. Retype the line, and save the file as UTF-8.",
                  bytes[fault],
                  decoding.charset().name()));
    }
    return decoding;
  }

  /** Without a mark UTF-16 shows by a zero byte, since no text starts with a NUL. */
  private static Optional<Decoding> marked(byte[] bytes) {
    if (Compression.startsWith(bytes, "efbbbf")) {
      return Optional.of(new Decoding(StandardCharsets.UTF_8, 3, false));
    }
    if (Compression.startsWith(bytes, "fffe0000")) {
      return Optional.of(new Decoding(Charset.forName("UTF-32LE"), 4, false));
    }
    boolean mark = Compression.startsWith(bytes, "fffe") || Compression.startsWith(bytes, "feff");
    if (!mark && (bytes.length < 2 || (bytes[0] == 0) == (bytes[1] == 0))) {
      return Optional.empty();
    }
    boolean big = bytes[0] == (mark ? (byte) 0xFE : 0);
    return Optional.of(
        new Decoding(
            big ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, mark ? 2 : 0, false));
  }

  private static @Nullable Charset declared(byte[] bytes) {
    Matcher xml =
        XML_DECLARATION.matcher(
            new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
    return xml.lookingAt() && Charset.isSupported(xml.group(1))
        ? Charset.forName(xml.group(1))
        : null;
  }

  /**
   * Guesses the code page. If the bytes are not valid text in that page, falls back to the
   * commonest code page.
   */
  private static Charset guess(byte[] bytes) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    return Optional.ofNullable(detector.getDetectedCharset())
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .filter(charset -> firstFault(bytes, charset) < 0)
        .orElse(WESTERN);
  }

  /** The index of the first byte that cannot be decoded, or −1. */
  private static int firstFault(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(1 << 12);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? in.position() : -1;
  }
}
