package org.orbitsweep.jobs.input.earth;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.InputFile;

/** A table of leap seconds: Leap_Second.dat of the IERS, tai-utc.dat, or leap-seconds.list. */
public final class LeapSecondFile {
  /** A layout whose lines give a count of time and then TAI − UTC. */
  private record Form(Pattern line, double countAtUnixEpoch, double countsPerDay) {}

  private static final List<Form> FORMS =
      List.of(
          new Form(
              Pattern.compile("(\\d{5})\\.0*\\s+\\d+\\s+\\d+\\s+\\d{4}\\s+(\\d{1,3})"), 40_587, 1),
          new Form(
              Pattern.compile("\\d{4} .{1,12}=JD (\\d{7}\\.5)\\s+TAI-UTC=\\s*(\\d{1,3}\\.\\d+).*"),
              2_440_587.5,
              1),
          new Form(Pattern.compile("(\\d{10})\\s+(\\d{1,3})(?:\\s.*)?"), 2_208_988_800.0, 86_400));

  private LeapSecondFile() {}

  /** Reads a table that must start with the built-in leap seconds, and may add later ones. */
  public static LeapSeconds read(InputFile file) {
    List<LocalDate> known = LeapSeconds.BUILT_IN.days();
    List<LocalDate> days = new ArrayList<>();
    int number = 0;
    for (String line : file.text().lines().map(String::strip).toList()) {
      number++;
      if (!line.isEmpty() && Character.isDigit(line.charAt(0))) {
        add(line, file.place(number), known, days);
      }
    }
    if (days.size() < known.size()) {
      throw file.place(1)
          .error(
              "the file lacks the leap second before "
                  + known.get(days.size())
                  + ". Give the latest Leap_Second.dat of the IERS, or leave leap_seconds_file out.");
    }
    return LeapSeconds.of(days);
  }

  private static void add(
      String line, SourceLine place, List<LocalDate> known, List<LocalDate> days) {
    for (Form form : FORMS) {
      Matcher parts = form.line().matcher(line);
      if (!parts.matches()) {
        continue;
      }
      double count = Double.parseDouble(parts.group(1)) - form.countAtUnixEpoch();
      LocalDate day = LocalDate.ofEpochDay(Math.round(count / form.countsPerDay()));
      if (days.isEmpty() && day.isBefore(known.get(0))) {
        return;
      }
      int next = days.size();
      boolean inTurn =
          next < known.size() ? day.equals(known.get(next)) : day.isAfter(days.get(next - 1));
      if (!inTurn || Double.parseDouble(parts.group(2)) != LeapSeconds.FIRST_OFFSET + next) {
        throw place.error(
            BadInput.quote(line)
                + " is not the next step of TAI-UTC, to "
                + (LeapSeconds.FIRST_OFFSET + next)
                + " s. Give the whole table in order. A negative leap second cannot be taken.");
      }
      days.add(day);
      return;
    }
    throw place.error(
        BadInput.quote(line)
            + " is not a leap second. Give Leap_Second.dat, tai-utc.dat or leap-seconds.list.");
  }
}
