package org.orbitsweep.jobs.input.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;

/** Angles in degrees, minutes and seconds, or with the letter of a hemisphere. */
final class Sexagesimal {
  private static final String PART = "(\\d{1,3}(?:\\.\\d*)?)";
  private static final String THEN = "|[: -](?=\\d)|$)";
  private static final Pattern ANGLE =
      Pattern.compile(
          "([+-]?) ?"
              + PART
              + "(?: ?(?:°|deg|d) ?"
              + THEN
              + "(?:"
              + PART
              + "(?: ?['m] ?"
              + THEN
              + "(?:"
              + PART
              + "(?: ?(?:\"|''|s))?)?)?");

  private static final String LETTERS = "(north|south|east|west|[nsew]|[сювз]\\.? ?(?:[шд]\\.?)?)";
  private static final Pattern LEADING =
      Pattern.compile("(?iu)" + LETTERS + " ?(?<angle>[\\d+-].*)");
  private static final Pattern TRAILING = Pattern.compile("(?iu)(?<angle>.*?) ?" + LETTERS);

  /** In 23d12m36s the last letter stands for seconds, and not for south. */
  private static final Pattern ENDS_IN_SECONDS = Pattern.compile(".*m ?[\\d.]+ ?s");

  private Sexagesimal() {}

  /**
   * Parses a cell whose decimal mark is a point. The {@code scale} applies unless the cell names a
   * hemisphere.
   */
  static double degrees(String column, String cell, double scale, SourceLine place) {
    String text = cell.replaceAll(" +", " ");
    char hemisphere = ' ';
    Matcher leading = LEADING.matcher(text);
    Matcher trailing = TRAILING.matcher(text);
    if (leading.matches()) {
      hemisphere = hemisphere(leading.group(1));
      text = leading.group("angle");
    } else if (trailing.matches() && !ENDS_IN_SECONDS.matcher(text).matches()) {
      hemisphere = hemisphere(trailing.group(2));
      text = trailing.group("angle");
    }
    String own = column.equals("lat_deg") ? "ns" : column.equals("lon_deg") ? "ew" : "";
    Matcher parts = ANGLE.matcher(text);
    // Without a degree sign, a right ascension could as well be in hours.
    if (!parts.matches() || (own.isEmpty() && (hemisphere != ' ' || !text.contains("°")))) {
      throw refusal(column, cell, "is not a number. Write it like 12.5 or 12°30'00\".", place);
    }
    double size = size(parts);
    if (Double.isNaN(size)) {
      throw refusal(
          column,
          cell,
          "is not an angle. Keep minutes and seconds under 60, and a fraction for the last part.",
          place);
    }
    if (hemisphere == ' ') {
      return Math.signum(scale) * (parts.group(1).equals("-") ? -size : size);
    }
    if (own.indexOf(hemisphere) < 0) {
      throw refusal(
          column,
          cell,
          "names a hemisphere of the other coordinate. Are latitude and longitude swapped?",
          place);
    }
    if (parts.group(1).equals("-")) {
      throw refusal(column, cell, "has both a minus sign and a hemisphere. Keep one.", place);
    }
    return own.indexOf(hemisphere) == 0 ? size : -size;
  }

  private static double size(Matcher parts) {
    double size = Double.parseDouble(parts.group(2));
    for (int part = 1; part <= 2 && parts.group(2 + part) != null; part++) {
      double value = Double.parseDouble(parts.group(2 + part));
      if (value > 60 || parts.group(1 + part).contains(".")) {
        return Double.NaN;
      }
      size += value / (part == 1 ? 60 : 3600);
    }
    return size;
  }

  private static char hemisphere(String word) {
    return "nsew".charAt("nsewсювз".indexOf(Character.toLowerCase(word.charAt(0))) % 4);
  }

  private static BadInput refusal(String column, String cell, String reason, SourceLine place) {
    return place.error(column + " " + BadInput.quote(cell) + " " + reason);
  }
}
