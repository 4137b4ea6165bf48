package org.orbitsweep.jobs.input.tracking;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.text.InputFile;

/**
 * Compact RINEX 1 and 3, in which archives keep their observation files: Y. Hatanaka, "A
 * compression format and tools for GNSS observation data", Bulletin of the Geographical Survey
 * Institute 55, 21–30, 2008. Receiver clocks and the flags of each value are not needed, and are
 * not expanded. Orekit's filter refuses valid files that count 0 satellites or leave the system's
 * letter blank.
 */
final class Hatanaka {
  private static final int OWN_HEADER_LINES = 2;
  private static final int LISTED_PER_LINE = 12;
  private static final int FIELDS_PER_LINE = 5;
  private static final Pattern FIELD = Pattern.compile("(?:([0-9])&)?(-?\\d{1,17})");

  /** One observable of one satellite, in thousandths, with its differences up to some order. */
  private static final class DifferenceChain {
    private final long[] differences;
    private int order;

    DifferenceChain(int highestOrder, long value) {
      differences = new long[highestOrder + 1];
      differences[0] = value;
    }

    void advance(long difference) {
      order = Math.min(order + 1, differences.length - 1);
      differences[order] = difference;
      for (int k = order; k > 0; k--) {
        differences[k - 1] += differences[k];
      }
    }
  }

  private final boolean old;
  private final Iterator<RinexLine> lines;
  private final RinexTypes types;
  private final StringBuilder expanded = new StringBuilder();
  private final StringBuilder epoch = new StringBuilder();
  private Map<String, @Nullable DifferenceChain[]> chains = new HashMap<>();

  private Hatanaka(RinexText rinex) {
    old = rinex.version() == 2;
    lines = rinex.body().iterator();
    types = new RinexTypes(rinex.version());
    rinex.header().forEach(this::copy);
    expanded.append(" ".repeat(60)).append("END OF HEADER\n");
  }

  /** A file's text, expanded if it is compact. Lines are then counted in the expanded text. */
  static String expand(InputFile file) {
    String text = file.text();
    if (text.lines().limit(1).noneMatch(line -> line.contains("CRINEX VERS"))) {
      return text;
    }
    // A last line without a line end may have lost digits, which no column would show.
    String whole = text.substring(0, Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
    String rinex =
        whole
            .lines()
            .skip(OWN_HEADER_LINES)
            .collect(Collectors.joining("\n", "\n".repeat(OWN_HEADER_LINES), "\n"));
    Hatanaka reader = new Hatanaka(RinexText.of(file, rinex));
    while (reader.lines.hasNext()) {
      reader.readEpoch(reader.lines.next());
      if (reader.expanded.length() > InputLimits.FILE_BYTES) {
        throw file.place(1)
            .error(
                "expanded, the file is over the limit of "
                    + (InputLimits.FILE_BYTES >> 20)
                    + " MB. Split it.");
      }
    }
    return reader.expanded.toString();
  }

  private void copy(RinexLine line) {
    types.accept(line);
    expanded.append(line.text()).append('\n');
  }

  private void readEpoch(RinexLine line) {
    // Version 3 keeps lines that start with & for later use.
    if (line.text().isBlank() || (!old && line.letter(0) == '&')) {
      return;
    }
    if (line.letter(0) == (old ? '&' : '>')) {
      epoch.setLength(0);
    }
    applyChanges(line.text());
    RinexLine whole = new RinexLine(epoch.toString(), line.place());
    int flagColumn = old ? 28 : 31;
    int count = whole.count(flagColumn + 1, 3);
    int listColumn = old ? 32 : 41;
    boolean event = whole.count(flagColumn, 1) > 1;
    if (epoch.length() < flagColumn + 4
        || (!event && count > 0 && epoch.length() < listColumn + 3 * count)) {
      throw damaged(line);
    }
    expanded.append(epoch, 0, flagColumn + 4);
    if (event) {
      expanded.append('\n');
      for (int k = 0; k < count && lines.hasNext(); k++) {
        copy(lines.next());
      }
      return;
    }
    List<String> satellites =
        IntStream.range(0, count)
            .mapToObj(k -> epoch.substring(listColumn + 3 * k, listColumn + 3 * k + 3))
            .toList();
    for (int k = 0; old && k < count; k++) {
      expanded
          .append(k > 0 && k % LISTED_PER_LINE == 0 ? "\n" + " ".repeat(listColumn) : "")
          .append(satellites.get(k));
    }
    expanded.append('\n');
    readObservations(satellites);
  }

  /** A blank keeps the last epoch's character, and & stands for a blank. */
  private void applyChanges(String changes) {
    epoch.append(" ".repeat(Math.max(0, changes.length() - epoch.length())));
    for (int at = 0; at < changes.length(); at++) {
      if (changes.charAt(at) != ' ') {
        epoch.setCharAt(at, changes.charAt(at) == '&' ? ' ' : changes.charAt(at));
      }
    }
  }

  private void readObservations(List<String> satellites) {
    if (lines.hasNext()) {
      lines.next(); // The receiver's clock.
    }
    Map<String, @Nullable DifferenceChain[]> present = new HashMap<>();
    for (int k = 0; k < satellites.size() && lines.hasNext(); k++) {
      String satellite = satellites.get(k);
      @Nullable DifferenceChain[] own = chains.get(satellite);
      int count = types.count(satellite.charAt(0));
      own = own == null || own.length != count ? new DifferenceChain[count] : own;
      present.put(satellite, own);
      expanded.append(old ? "" : satellite);
      readValues(lines.next(), own);
    }
    chains = present;
  }

  private void readValues(RinexLine line, @Nullable DifferenceChain[] own) {
    String[] fields = line.text().split(" ", own.length + 1);
    for (int k = 0; k < own.length; k++) {
      DifferenceChain chain =
          k >= fields.length || fields[k].isEmpty() ? null : advanced(own[k], fields[k], line);
      own[k] = chain;
      String value =
          chain == null ? "" : BigDecimal.valueOf(chain.differences[0], 3).toPlainString();
      if (value.length() > 14) {
        throw damaged(line);
      }
      expanded.append(old && k > 0 && k % FIELDS_PER_LINE == 0 ? "\n" : "");
      expanded.append(" ".repeat(14 - value.length())).append(value).append("  ");
    }
    expanded.append('\n');
  }

  /** A field starts a chain, as 3&20000000123 does, or gives its next difference. */
  private static DifferenceChain advanced(
      @Nullable DifferenceChain chain, String field, RinexLine line) {
    Matcher parts = FIELD.matcher(field);
    if (!parts.matches()) {
      throw damaged(line);
    }
    long number = Long.parseLong(parts.group(2));
    if (parts.group(1) != null) {
      return new DifferenceChain(Integer.parseInt(parts.group(1)), number);
    }
    if (chain == null) {
      throw damaged(line);
    }
    chain.advance(number);
    return chain;
  }

  private static BadInput damaged(RinexLine line) {
    return line.place()
        .error(
            BadInput.quote(line.text())
                + " does not follow from the lines of compact RINEX before it. Fetch the file again.");
  }
}
