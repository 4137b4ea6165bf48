package org.orbitsweep.jobs.input.text;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A legacy encoding, and what a word of a language that is written in it looks like. Detectors that
 * count letter pairs need a page of prose, and a list of stations has a handful of names.
 */
record CodePage(String name, Pattern word) {
  private static final int SAMPLE_BYTES = 1 << 13;

  private static final String[] WESTERN = {
    "äöüß", "àâæçéèêëîïôœùûüÿ", "áéíóúñüàèòçï", "áâãàçéêíóôõú", "àèéìòù", "åäöæøéüá", "äöüõšž"
  };
  private static final String CYRILLIC = "[а-яёіїєґўјљњћђџ]";

  /** Of two that fit equally well, the earlier is taken. */
  private static final List<CodePage> ALL =
      List.of(
          latin("windows-1252", WESTERN),
          alphabet("windows-1251", CYRILLIC),
          latin("windows-1250", "ąćęłńóśźż", "áčďéěíňóřšťúůýžäľĺôŕ", "áéíóöőúüű", "ăâîşţ", "čćđšž"),
          latin("windows-1254", "çğıİöşüâ"),
          // Icelandic's special letters have the same bytes as Turkish ones. Turkish is far more
          // common, so it is assumed.
          latin(
              "windows-1252",
              Stream.concat(Stream.of(WESTERN), Stream.of("áðéíóúýþæöø")).toArray(String[]::new)),
          latin("windows-1257", "āčēģīķļņšūž", "ąčęėįšųūž"),
          alphabet("windows-1253", "[ά-ώΐ]"),
          alphabet("KOI8-R", CYRILLIC),
          alphabet("IBM866", CYRILLIC),
          script("EUC-KR", "\\p{IsHangul}"),
          script("GB2312", "\\p{IsHan}"),
          script("windows-31j", "\\p{IsHan}\\u3040-\\u30FF"),
          script("Big5", "\\p{IsHan}"),
          script("GBK", "\\p{IsHan}"),
          script("x-windows-949", "\\p{IsHangul}"),
          latin("x-MacRoman", WESTERN),
          latin("IBM850", WESTERN));

  private static final Pattern WORD = Pattern.compile("[^\\x00-@\\[-`{-\\x7F]+");

  /** Signs that stand beside numbers and words in any language. */
  private static final Pattern SIGNS =
      Pattern.compile("(?<=\\d)[°º´]|(?<!\\p{L})[°«“„‘№©±]|[»”](?!\\p{L})|[’–—\\u00A0]");

  /** The code page under which the greatest share of the words look like words. */
  static Charset likeliest(byte[] bytes) {
    byte[] sample = sample(bytes);
    CodePage best = ALL.get(0);
    double most = 0;
    for (CodePage page : ALL) {
      double share = most < 1 && Charset.isSupported(page.name) ? page.share(sample) : 0;
      if (share > most) {
        best = page;
        most = share;
      }
    }
    return Charset.forName(best.name);
  }

  /** The first lines that are not plain ASCII, less the far parts of long ones. */
  static byte[] sample(byte[] bytes) {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    int copied = 0;
    for (int at = 0; at < bytes.length && sample.size() < SAMPLE_BYTES; at++) {
      if (bytes[at] < 0) {
        int from = Math.max(copied, at - 20);
        while (at < bytes.length && at - from < SAMPLE_BYTES && (bytes[at] & 0xFF) >= '@') {
          at++;
        }
        sample.write(bytes, from, at - from);
        copied = at;
      }
    }
    return sample.toByteArray();
  }

  private double share(byte[] sample) {
    String text = SIGNS.matcher(new String(sample, Charset.forName(name))).replaceAll(" ");
    return WORD.matcher(text)
        .results()
        .map(found -> found.group())
        .filter(found -> found.chars().anyMatch(c -> c > 0x7F))
        .mapToInt(found -> word.matcher(found).matches() ? 1 : 0)
        .average()
        .orElse(1);
  }

  /** Some plain letters, and the accents of one language. */
  private static CodePage latin(String name, String... accents) {
    String languages =
        Stream.of(accents).map(own -> "[a-z" + own + "]+").collect(Collectors.joining("|"));
    return alphabetic(name, "(?=.*[A-Za-z]|.$)(?iu:" + languages + ")");
  }

  private static CodePage alphabet(String name, String letter) {
    return alphabetic(name, "(?iu:" + letter + "+)");
  }

  /** A capital after a small letter is the commonest sign of the wrong code page. */
  private static CodePage alphabetic(String name, String letters) {
    return new CodePage(name, Pattern.compile("(?=\\p{Lu}?\\p{Ll}*$|[\\p{Lu}ß]+$)" + letters));
  }

  private static CodePage script(String name, String characters) {
    return new CodePage(name, Pattern.compile("[A-Za-z]*[" + characters + "]{2,}[A-Za-z]*"));
  }
}
