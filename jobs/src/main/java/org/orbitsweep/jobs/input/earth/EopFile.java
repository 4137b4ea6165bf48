package org.orbitsweep.jobs.input.earth;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Typography;
import org.orekit.errors.OrekitException;
import org.orekit.frames.EOPEntry;
import org.orekit.frames.EopHistoryLoader;
import org.orekit.frames.ITRFVersion;
import org.orekit.frames.ITRFVersionLoader.ITRFVersionConfiguration;
import org.orekit.frames.ItrfVersionProvider;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;

/** A file of Earth orientation: the IERS's finals, its C04 in either layout, or CelesTrak's. */
public final class EopFile {
  private static final Pattern FINALS = Pattern.compile("[ \\d]{6} +(\\d{5})\\.\\d\\d( .*)?");
  private static final Pattern C04 =
      Pattern.compile("\\s*\\d{4}(?: +\\d{1,2}){2,3} +(\\d{5})(\\.\\d+)? .*");
  static final long UNIX_EPOCH_MJD = 40587;
  private static final Duration LONGEST_GAP = Duration.ofDays(5);
  private static final int MARGIN_DAYS = 6;

  private static final ItrfVersionProvider ANY_ITRF =
      (name, mjd) ->
          new ITRFVersionConfiguration(
              "", ITRFVersion.getLast(), Integer.MIN_VALUE, Integer.MAX_VALUE);

  private EopFile() {}

  /**
   * Reads the days in and around a window.
   *
   * @param named where the file is named, for the message that it does not span the window
   */
  public static EarthOrientation read(InputFile file, Window window, SourceLine named) {
    TreeMap<Instant, EarthOrientation.EopEntry> days = new TreeMap<>();
    TreeSet<Long> listed = new TreeSet<>();
    for (EarthOrientation.EopEntry day : EopTable.read(file)) {
      listed.add(mjd(day.time()));
      if (isNear(mjd(day.time()), window)) {
        days.put(day.time(), day);
      }
    }
    if (listed.isEmpty()) {
      readIers(file, window, listed, days);
    }
    return checked(file, window, named, listed, days);
  }

  private static boolean isNear(long day, Window window) {
    return day >= mjd(window.start()) - MARGIN_DAYS && day <= mjd(window.end()) + MARGIN_DAYS;
  }

  /** Adds every day's MJD to {@code listed}, and the days about the window to {@code days}. */
  private static void readIers(
      InputFile file,
      Window window,
      Set<Long> listed,
      Map<Instant, EarthOrientation.EopEntry> days) {
    List<String> lines = Typography.withPlainSpaces(file.text()).lines().toList();
    boolean finals = lines.stream().anyMatch(line -> FINALS.matcher(line).matches());
    StringBuilder header = new StringBuilder();
    TimeScales scales = window.leapSeconds().timeScales();
    EopHistoryLoader.Parser parser =
        finals
            ? EopHistoryLoader.Parser.newFinalsColumnsParser(
                IERSConventions.IERS_2010, ANY_ITRF, scales, true)
            : EopHistoryLoader.Parser.newEopC04Parser(IERSConventions.IERS_2010, ANY_ITRF, scales);
    // Orekit needs a second to parse fifty years, so it is given only the lines near the window,
    // one at a time.
    for (int at = 0; at < lines.size(); at++) {
      String line = lines.get(at);
      Matcher dated = (finals ? FINALS : C04).matcher(line);
      if (!dated.matches()) {
        header.append(finals || !listed.isEmpty() ? "" : line + "\n");
      } else if (!finals || line.strip().length() > 20) {
        long day = Long.parseLong(dated.group(1));
        listed.add(day);
        if (isNear(day, window)) {
          // Orekit wants the trailing blanks of a finals line, which editors strip.
          String whole = finals ? String.format(Locale.ROOT, "%-187s", line) : header + line;
          for (EOPEntry entry : parse(parser, whole, line, file.place(at + 1))) {
            Instant time = entry.getDate().toInstant(scales);
            days.put(
                time,
                new EarthOrientation.EopEntry(
                    time, entry.getUT1MinusUTC(), entry.getX(), entry.getY()));
          }
        }
      }
    }
  }

  private static EarthOrientation checked(
      InputFile file,
      Window window,
      SourceLine named,
      NavigableSet<Long> listed,
      NavigableMap<Instant, EarthOrientation.EopEntry> days) {
    if (listed.isEmpty()) {
      throw file.place(1)
          .error(
              "no line holds Earth orientation. Give an IERS finals or C04 file, or CelesTrak's EOP-All.");
    }
    if (!spans(days.navigableKeySet(), window)) {
      throw named.error(
          "eop_file "
              + file.name()
              + " runs from "
              + date(listed.first())
              + " to "
              + date(listed.last())
              + ", and lacks days of the window "
              + window.start()
              + " to "
              + window.end()
              + ". Get a file that spans it, or leave eop_file out.");
    }
    checkLeaps(days.values(), window, named);
    return new EarthOrientation(List.copyOf(days.values()));
  }

  /** Interpolating across a leap second that the table lacks would turn the Earth by 460 m. */
  private static void checkLeaps(
      Collection<EarthOrientation.EopEntry> days, Window window, SourceLine named) {
    double before = Double.NaN;
    for (EarthOrientation.EopEntry day : days) {
      double leaps =
          window.secondsAt(day.time())
              - Duration.between(window.start(), day.time()).toMillis() / 1e3;
      if (Math.abs(day.ut1MinusUtc() - leaps - before) > 0.5) {
        throw named.error(
            "in eop_file, UT1-UTC jumps on "
                + day.time()
                + ", out of step with the leap seconds. Name a newer leap_seconds_file, or fetch eop_file again.");
      }
      before = day.ut1MinusUtc() - leaps;
    }
  }

  private static Collection<EOPEntry> parse(
      EopHistoryLoader.Parser parser, String text, String line, SourceLine place) {
    try {
      return parser.parse(
          new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), place.file());
    } catch (IOException | OrekitException | IllegalArgumentException e) {
      throw place.error(
          BadInput.quote(line)
              + " is not a line of an IERS finals or C04 file. Fetch the file again, with its header.");
    }
  }

  private static boolean spans(NavigableSet<Instant> days, Window window) {
    Instant day = days.floor(window.start());
    while (day != null && day.isBefore(window.end())) {
      Instant next = days.higher(day);
      day = next == null || next.isAfter(day.plus(LONGEST_GAP)) ? null : next;
    }
    return day != null;
  }

  private static long mjd(Instant time) {
    return LocalDate.ofInstant(time, ZoneOffset.UTC).toEpochDay() + UNIX_EPOCH_MJD;
  }

  private static LocalDate date(long mjd) {
    return LocalDate.ofEpochDay(mjd - UNIX_EPOCH_MJD);
  }
}
