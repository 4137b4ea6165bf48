package org.orbitsweep.jobs.cli;

import static java.lang.Math.toRadians;

import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.orbitdesign.AltitudeMaintenance;
import org.orbitsweep.engine.orbitdesign.CircularOrbit;
import org.orbitsweep.engine.orbitdesign.SpecialOrbits;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.sites.Site;
import org.orbitsweep.jobs.print.Heading;
import org.orbitsweep.jobs.print.Printer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "design",
    description = "Prints the design sheet of a circular orbit, sun-synchronous by default.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DesignCommand implements Runnable {
  private static final Range ALTITUDE = new Range(100, 1_500_000, "Give it in kilometres.");
  private static final Pattern REPEAT = Pattern.compile("([1-9]\\d{0,5})/([1-9]\\d{0,4})");
  private static final int MOST_ROWS = 1_000_000;

  private enum SheetTable {
    SHEET,
    TRACK,
    ZONE,
    ALTITUDE
  }

  @Option(
      names = "--altitude-km",
      paramLabel = "KM",
      description = "One, or FROM:TO:STEP for a row each.")
  private @Nullable String altitude;

  @Option(
      names = "--repeat",
      paramLabel = "ORBITS/DAYS",
      description = "Solves the altitude at which the track repeats.")
  private @Nullable String repeat;

  @Option(
      names = "--inclination-deg",
      paramLabel = "DEG",
      description = "In place of the sun-synchronous inclination.")
  private @Nullable String inclination;

  @Option(
      names = "--min-elevation-deg",
      paramLabel = "DEG",
      description = "A station's mask: one value, or a range.")
  private @Nullable String mask;

  @Option(
      names = "--off-nadir-deg",
      paramLabel = "DEG",
      description = "The sensor's reach: one value, or a range.")
  private @Nullable String offNadir;

  @Option(
      names = "--beta-deg",
      paramLabel = "DEG",
      description = "The Sun's angle to the orbit's plane: one value, or a range.")
  private @Nullable String beta;

  @Option(
      names = "--days",
      paramLabel = "DAYS",
      description = "The span of the node gap, the altitude maintenance and the track.")
  private @Nullable String days;

  @Mixin private MaintenanceOptions maintenance;

  @Option(
      names = "--table",
      paramLabel = "TABLE",
      description = "sheet (the default), track, zone or altitude.")
  private SheetTable table = SheetTable.SHEET;

  @Option(
      names = "--station",
      paramLabel = "LAT,LON",
      description = "The station of the table zone, in degrees.")
  private @Nullable String station;

  @Mixin private FormatOption format;

  @Override
  public void run() {
    if (station != null && table != SheetTable.ZONE) {
      throw new BadInput(
          "--station " + station + " serves the table zone alone. Add --table zone, or remove it.");
    }
    List<DesignRow> rows =
        orbits().stream().flatMap(orbit -> rows(orbit).stream()).limit(MOST_ROWS + 1).toList();
    if (rows.isEmpty()) {
      throw new BadInput(
          "--station "
              + station
              + " lies beyond the track's reach. Raise the inclination or the altitude.");
    }
    checkRows(rows.size());
    try (Printer printer = format.printer(rows.get(0).names().stream().map(Heading::of).toList())) {
      rows.forEach(row -> printer.row(row.values()));
    }
  }

  private List<CircularOrbit> orbits() {
    if (altitude != null && repeat == null) {
      return NumberRange.all("--altitude-km", altitude, ALTITUDE).stream()
          .map(km -> checked(orbit(km * 1e3)))
          .toList();
    }
    if (repeat == null || altitude != null) {
      throw new BadInput("The orbit needs either --altitude-km or --repeat. Give one of them.");
    }
    Matcher parts = REPEAT.matcher(repeat);
    if (!parts.matches()) {
      throw new BadInput(
          "--repeat " + BadInput.quote(repeat) + " is not ORBITS/DAYS. Write it like 233/16.");
    }
    double axis =
        SpecialOrbits.repeatSemiMajorAxis(
            Integer.parseInt(parts.group(1)),
            Integer.parseInt(parts.group(2)),
            a -> orbit(a - EarthGravity.RADIUS).elements());
    if (!(axis >= EarthGravity.RADIUS + ALTITUDE.min() * 1e3)) {
      throw new BadInput(
          "--repeat "
              + repeat
              + " has no such orbit above 100 km. Ask for at most 16 orbits a day, and at least 7 if it is sun-synchronous.");
    }
    return List.of(orbit(axis - EarthGravity.RADIUS));
  }

  private CircularOrbit orbit(double height) {
    return new CircularOrbit(
        height,
        inclination == null
            ? SpecialOrbits.sunSynchronousInclination(EarthGravity.RADIUS + height, 0)
            : toRadians(NumberRange.one("--inclination-deg", inclination, Range.of(0, 180))));
  }

  private static CircularOrbit checked(CircularOrbit orbit) {
    if (Double.isNaN(orbit.inclination())) {
      throw new BadInput(
          "--altitude-km "
              + Range.plain(orbit.altitude() / 1e3)
              + " is too high to be sun-synchronous. Stay under 5974 km, or give --inclination-deg.");
    }
    return orbit;
  }

  private List<DesignRow> rows(CircularOrbit orbit) {
    return switch (table) {
      case SHEET -> sheet(orbit);
      case TRACK -> DesignRow.track(orbit, days == null ? 86_400 : span());
      case ZONE -> zone(orbit);
      case ALTITUDE -> {
        AltitudeMaintenance held = maintenance.of(orbit, span());
        checkRows(2.0 * held.burns());
        yield DesignRow.profile(held);
      }
    };
  }

  private List<DesignRow> sheet(CircularOrbit orbit) {
    List<DesignRow> rows = List.of(DesignRow.of(orbit));
    rows = vary(rows, "--min-elevation-deg", mask, Range.of(0, 90), DesignRow::withZone);
    rows = vary(rows, "--off-nadir-deg", offNadir, Range.of(0, 90), DesignRow::withSwath);
    rows =
        vary(
            rows.stream().map(DesignRow::withShadow).toList(),
            "--beta-deg",
            beta,
            Range.of(-90, 90),
            DesignRow::withEclipse);
    DesignRow common = new DesignRow(orbit, List.of(), List.of());
    if (days != null) {
      common = common.withNodeGap(span());
    }
    if (maintenance.areGiven()) {
      AltitudeMaintenance held = maintenance.of(orbit, span());
      common = common.withMaintenance(held);
      common =
          maintenance.givePropellant()
              ? common.with("propellant_kg", maintenance.propellant(held))
              : common;
    }
    DesignRow last = common;
    return rows.stream().map(row -> row.with(last)).toList();
  }

  /** A row for each value of an option. If the option is a range, its values get a column. */
  private static List<DesignRow> vary(
      List<DesignRow> rows,
      String option,
      @Nullable String text,
      Range range,
      BiFunction<DesignRow, Double, DesignRow> figures) {
    if (text == null) {
      return rows;
    }
    List<Double> values = NumberRange.all(option, text, range);
    checkRows((double) rows.size() * values.size());
    String column = option.substring(2).replace('-', '_');
    return rows.stream()
        .flatMap(
            row ->
                values.stream()
                    .map(
                        value ->
                            figures.apply(
                                text.contains(":") ? row.with(column, value) : row,
                                toRadians(value))))
        .toList();
  }

  private List<DesignRow> zone(CircularOrbit orbit) {
    String[] place = station == null ? new String[0] : station.split(",", -1);
    if (place.length != 2 || mask == null) {
      throw new BadInput(
          "--table zone needs --station LAT,LON and --min-elevation-deg. Give both.");
    }
    return DesignRow.zone(
        orbit,
        toRadians(NumberRange.one("--station's latitude", place[0].strip(), Site.LATITUDE)),
        toRadians(NumberRange.one("--station's longitude", place[1].strip(), Site.LONGITUDE)),
        toRadians(NumberRange.one("--min-elevation-deg", mask, Range.of(0, 89))));
  }

  private double span() {
    if (days == null) {
      throw new BadInput("Upkeep needs --days too. Add it.");
    }
    return NumberRange.one("--days", days, Range.of(0.001, 20_000)) * 86_400;
  }

  private static void checkRows(double rows) {
    if (rows > MOST_ROWS) {
      throw new BadInput(
          "The options make more rows than the limit of "
              + MOST_ROWS
              + ". Use longer steps or fewer days.");
    }
  }
}
