package org.orbitsweep.jobs.input.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.text.InputFile;

/**
 * A RINEX file, split into its header and its body.
 *
 * @param version 2 or 3
 * @param type O for observations, N or G for navigation
 */
public record RinexText(int version, char type, List<RinexLine> header, List<RinexLine> body) {
  public static final String FIRST_LABEL = "RINEX VERSION / TYPE";
  static final int TYPE_COLUMN = 20;

  static RinexText of(InputFile file, String text) {
    List<RinexLine> lines = new ArrayList<>();
    text.lines().forEach(line -> lines.add(new RinexLine(line, file.place(lines.size() + 1))));
    RinexLine first =
        lines.stream()
            .filter(line -> !line.text().isBlank())
            .findFirst()
            .orElseThrow(() -> file.place(1).error("the file is empty. Give a RINEX file."));
    if (!first.label().equals(FIRST_LABEL)) {
      throw first
          .place()
          .error(
              BadInput.quote(first.text().strip())
                  + " is not the first line of a RINEX file, which has "
                  + FIRST_LABEL
                  + " from column 61. Give a RINEX file.");
    }
    int version = (int) first.number(0, 9);
    if (version != 2 && version != 3) {
      throw first
          .place()
          .error(
              "RINEX version "
                  + first.field(0, 9)
                  + " is not read. Convert the file to version 2 or 3.");
    }
    int end =
        IntStream.range(0, lines.size())
            .filter(k -> lines.get(k).label().equals("END OF HEADER"))
            .findFirst()
            .orElseThrow(
                () ->
                    file.place(lines.size())
                        .error("the file ends before END OF HEADER. Fetch it again."));
    return new RinexText(
        version,
        Character.toUpperCase(first.letter(TYPE_COLUMN)),
        lines.subList(first.place().line() - 1, end),
        lines.subList(end + 1, lines.size()));
  }

  List<RinexLine> labelled(String label) {
    return header.stream().filter(line -> line.label().equals(label)).toList();
  }

  /** The refusal of a RINEX file that is not of the wanted type. */
  BadInput isNot(String wanted, String cure) {
    RinexLine first = header.get(0);
    return first
        .place()
        .error(
            "this file holds "
                + BadInput.quote(first.field(TYPE_COLUMN, 20))
                + ", not "
                + wanted
                + ". "
                + cure);
  }
}
