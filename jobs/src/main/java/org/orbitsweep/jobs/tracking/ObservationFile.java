package org.orbitsweep.jobs.tracking;

import static java.lang.Math.toRadians;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.geodesy.tracking.Observation;
import org.orbitsweep.engine.geodesy.tracking.TrackingStation;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.table.TableRow;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.tracking.TdmFile;
import org.orbitsweep.jobs.scenario.schema.Literals;

/**
 * A file of observations, told by its content: a CSV, a table of RANGE and AZ_EL lines, or a TDM.
 */
public final class ObservationFile {
  private static final Range COORDINATE =
      new Range(-1_500_000, 1_500_000, "Give it in kilometres.");
  private static final double LEAST_RADIUS_KM = 6000;
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern TABLE_LINE = Pattern.compile("\\d{4}-[^\\s,;]+\\s+[A-Z_]+\\s.*");
  private static final List<String> COLUMNS =
      List.of(
          "name",
          "time",
          "site",
          "range_km",
          "azimuth_deg",
          "elevation_deg",
          "ra_deg",
          "dec_deg",
          "x_km",
          "y_km",
          "z_km");

  private final InputFile file;
  private final Optional<TrackingNetwork> stations;

  private ObservationFile(InputFile file, Optional<TrackingNetwork> stations) {
    this.file = file;
    this.stations = stations;
  }

  /**
   * Reads the observations in the file's order. There is at least one. A file of positions needs no
   * stations.
   */
  public static List<ObservationRecord> read(
      InputFile file, Optional<TrackingNetwork> stations, Consumer<String> warnings) {
    ObservationFile reader = new ObservationFile(file, stations);
    if (TdmFile.recognizes(file)) {
      return ObservationRecord.joined(
          TdmFile.read(file, warnings).stream().map(reader::tdmRow).toList());
    }
    List<String> lines =
        file.text().lines().map(line -> line.replaceFirst("(^|\\s)#.*", "").strip()).toList();
    boolean table =
        lines.stream()
            .filter(line -> !line.isEmpty())
            .limit(1)
            .anyMatch(TABLE_LINE.asMatchPredicate());
    return table ? reader.table(lines) : reader.csv(warnings);
  }

  /**
   * A TDM does not say which participant is the site, so the site is the participant that the sites
   * file names.
   */
  private ObservationRecord tdmRow(TdmFile.TrackingRecord row) {
    TrackingNetwork known = stations(row.place());
    List<String> parties = row.parties();
    int site = !known.has(parties.get(0)) && known.has(parties.get(1)) ? 1 : 0;
    TrackingStation station = known.named(parties.get(site), row.place()::error);
    return new ObservationRecord(
        parties.get(1 - site),
        new Observation.Topocentric(row.time(), station, row.range(), row.angles()),
        row.place());
  }

  private List<ObservationRecord> csv(Consumer<String> warnings) {
    List<ObservationRecord> rows = new ArrayList<>();
    TrackingColumns.read(
        file,
        COLUMNS,
        List.of("time"),
        TrackingColumns.anyColumns(warnings),
        row ->
            rows.add(
                new ObservationRecord(TrackingColumns.name(row), observation(row), row.place())));
    return rows;
  }

  private Observation observation(TableRow row) {
    Instant time = Literals.time("time", TrackingColumns.required(row, "time"), row.place());
    boolean horizon = TrackingColumns.hasAny(row, "azimuth_deg", "elevation_deg");
    boolean equator = TrackingColumns.hasAny(row, "ra_deg", "dec_deg");
    boolean ranged = TrackingColumns.hasAny(row, "range_km");
    boolean looked = horizon || equator || ranged;
    if (TrackingColumns.hasAny(row, "x_km", "y_km", "z_km") && !(looked && stations.isPresent())) {
      return position(row, time);
    }
    if (!looked) {
      throw row.place()
          .error(
              "the row has no measurement. Give range_km, azimuth_deg and elevation_deg, ra_deg and dec_deg, or x_km, y_km and z_km.");
    }
    if (horizon && equator) {
      throw row.place()
          .error(
              "the row has both ra_deg, dec_deg and azimuth_deg, elevation_deg. Empty one pair.");
    }
    Optional<Observation.AnglePair> angles = Optional.empty();
    if (horizon) {
      angles =
          angles(
              Observation.AngleFrame.HORIZON,
              row.number("azimuth_deg", TrackingColumns.TURN),
              row.number("elevation_deg", TrackingColumns.RISE));
    } else if (equator) {
      angles =
          angles(
              Observation.AngleFrame.TRUE_OF_DATE,
              row.number("ra_deg", TrackingColumns.TURN),
              row.number("dec_deg", TrackingColumns.RISE));
    }
    TrackingNetwork known = stations(row.place());
    TrackingStation station =
        known
            .only()
            .filter(only -> !TrackingColumns.hasAny(row, "site"))
            .orElseGet(
                () -> known.named(TrackingColumns.required(row, "site"), row.place()::error));
    return new Observation.Topocentric(
        time,
        station,
        ranged
            ? OptionalDouble.of(row.number("range_km", TrackingColumns.RANGE_KM) * 1e3)
            : OptionalDouble.empty(),
        angles);
  }

  private static Observation position(TableRow row, Instant time) {
    Vector3D position = TrackingColumns.vector(row, "km", COORDINATE);
    if (position.getNorm() < LEAST_RADIUS_KM) {
      throw row.place()
          .error(
              "the position lies "
                  + Range.plain(position.getNorm())
                  + " km from the Earth's centre, under the ground. Give geocentric kilometres.");
    }
    return new Observation.Geocentric(time, position.scalarMultiply(1e3));
  }

  private List<ObservationRecord> table(List<String> lines) {
    List<ObservationRecord> rows = new ArrayList<>();
    String name = TrackingColumns.stem(file.name());
    for (int at = 0; at < lines.size(); at++) {
      if (!lines.get(at).isEmpty()) {
        rows.add(
            new ObservationRecord(
                name, tableLine(lines.get(at), file.place(at + 1)), file.place(at + 1)));
      }
    }
    return rows;
  }

  private Observation tableLine(String line, SourceLine place) {
    List<String> words = BLANKS.splitAsStream(line).toList();
    boolean ranged = words.size() == 4 && words.get(1).equals("RANGE");
    if (!ranged && !(words.size() == 5 && words.get(1).equals("AZ_EL"))) {
      throw place.error(
          BadInput.quote(line)
              + " is neither TIME RANGE site km nor TIME AZ_EL site deg deg. Mend it, or start it with #.");
    }
    Instant time = Literals.time("time", words.get(0), place);
    TrackingStation station = stations(place).named(words.get(2), place::error);
    if (ranged) {
      double range = TrackingColumns.RANGE_KM.parse("range", words.get(3), place) * 1e3;
      return new Observation.Topocentric(time, station, OptionalDouble.of(range), Optional.empty());
    }
    double azimuth = TrackingColumns.TURN.parse("azimuth", words.get(3), place);
    double elevation = TrackingColumns.RISE.parse("elevation", words.get(4), place);
    return new Observation.Topocentric(
        time,
        station,
        OptionalDouble.empty(),
        angles(Observation.AngleFrame.HORIZON, azimuth, elevation));
  }

  private static Optional<Observation.AnglePair> angles(
      Observation.AngleFrame reference, double turnDeg, double riseDeg) {
    return Optional.of(
        new Observation.AnglePair(reference, toRadians(turnDeg), toRadians(riseDeg)));
  }

  private TrackingNetwork stations(SourceLine place) {
    return stations.orElseThrow(
        () -> place.error("ranges and angles are measured from a site. Give --sites FILE."));
  }
}
