package org.orbitsweep.jobs.input.text;

import java.text.Normalizer;

/** Undoes what word processors, web pages and file systems do to typed text. */
public final class Typography {
  private static final String FANCY = "−–—‐‑º˚′’‘´″”“";
  private static final String PLAIN = "-----°°''''\"\"\"";

  private Typography() {}

  /** Text without the blanks around it, with plain spaces and with its accents composed. */
  public static String tidy(String text) {
    if (isAscii(text)) {
      return text.trim();
    }
    return Normalizer.normalize(withPlainSpaces(text), Normalizer.Form.NFC).trim();
  }

  /** Keeps the columns: a no-break space becomes a space, and only invisible marks are dropped. */
  public static String withPlainSpaces(String text) {
    return isAscii(text)
        ? text
        : text.replaceAll("[\\u00A0\\u2000-\\u200A\\u202F\\u3000]", " ")
            .replaceAll("[\\u200B\\uFEFF]", "");
  }

  /** A number or a time, with plain digits, minus signs and marks of minutes and seconds. */
  public static String plain(String text) {
    if (isAscii(text)) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      int fancy = FANCY.indexOf(c);
      boolean fullWidth = c >= '！' && c <= '～';
      plain.append(fancy >= 0 ? PLAIN.charAt(fancy) : fullWidth ? (char) (c - '！' + '!') : c);
    }
    return tidy(plain.toString());
  }

  private static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > 0x7F) {
        return false;
      }
    }
    return true;
  }
}
