package org.orbitsweep.jobs.input.sites;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orbitsweep.engine.table.Unit;
import org.orbitsweep.engine.visibility.Horizon;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.table.Header;
import org.orbitsweep.jobs.input.table.TableFile;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Json;
import org.orbitsweep.jobs.input.text.Numerals;
import org.orbitsweep.jobs.input.text.Typography;

/** The terrain about a site: a table, two bare columns, PVGIS's profile, or STK's mask. */
public final class HorizonFile {
  public static final Range AZIMUTH =
      new Range(-360, 360, "Give it in degrees from north through east.");

  private static final Range AZIMUTH_FROM_SOUTH =
      new Range(-180, 180, "PVGIS counts from the south, with the west at 90.");
  private static final List<String> COLUMNS = List.of("azimuth_deg", "elevation_deg");
  private static final Pattern PVGIS_HEADER =
      Pattern.compile("(?im)^[\\h,;\"]{0,20}A[\\h,;\"]{1,20}H_hor");
  private static final Pattern STK = Pattern.compile("(?i)BEGIN\\h{1,20}AzElMask");
  private static final Pattern STK_COUNT = Pattern.compile("(?i)NumberOfPoints\\h{1,20}(\\d{1,9})");
  private static final Pattern NUMBERS =
      Pattern.compile("[\\s\",;|]*+[+-]?\\.?\\d[\\d\\s\",;|.eE°+-]*+");
  private static final Pattern REMARK = Pattern.compile("(#|//|%).*|[\\s,;|\"]*+");

  private final InputFile file;
  private final Consumer<String> warnings;
  private final HorizonPoints points;

  private HorizonFile(InputFile file, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
    points = new HorizonPoints(warnings);
  }

  /** The points, with azimuths from north through east whatever the file counts them from. */
  public static List<Horizon.Point> read(InputFile file, Consumer<String> warnings) {
    HorizonFile reader = new HorizonFile(TableFile.open(file, COLUMNS, warnings), warnings);
    reader.readAny();
    return reader.points.finish();
  }

  public static Horizon.Point point(double azimuthDeg, double elevationDeg) {
    return new Horizon.Point(
        Math.toRadians(azimuthDeg < 0 ? azimuthDeg + 360 : azimuthDeg),
        Math.toRadians(elevationDeg));
  }

  private void readAny() {
    String head = file.isText() ? file.head() : "";
    if (Json.recognizes(head) && head.contains("\"horizon_profile\"")) {
      readPvgisJson();
    } else if (PVGIS_HEADER.matcher(head).find()) {
      readPvgisText();
    } else if (head.toLowerCase(Locale.ROOT).matches("(?s).*\\bh[_ ]hor\\b.*")) {
      throw file.place(1)
          .error(
              "the file looks like PVGIS's, whose azimuth 0 is south, but its columns do not start with A and H_hor. Fetch it again.");
    } else if (STK.matcher(head).find()) {
      readStk(head);
    } else if (!TableFile.columnsOf(file, COLUMNS).containsAll(COLUMNS) && isBare(head)) {
      readBare();
    } else {
      TableFile.read(
          file,
          COLUMNS,
          COLUMNS,
          warnings,
          row ->
              points.addFromNorth(
                  row.number("azimuth_deg", AZIMUTH),
                  row.number("elevation_deg", Site.ELEVATION),
                  row.place()));
    }
  }

  private void readPvgisJson() {
    Json.read(
        file,
        "",
        item -> {
          Object profile =
              (item.get("outputs") instanceof Json.Item outputs ? outputs : item)
                  .get("horizon_profile");
          for (Object entry : profile instanceof List<?> list ? list : List.of()) {
            if (entry instanceof Json.Item point) {
              addFromSouth(
                  List.of(Json.text(point.get("A")), Json.text(point.get("H_hor"))), point.place());
            }
          }
        });
  }

  /** Reads PVGIS's text, skipping the site above the header and the legend under the numbers. */
  private void readPvgisText() {
    boolean[] underHeader = {false};
    file.forEachLine(
        (line, place) -> {
          if (underHeader[0] && startsWithNumber(line)) {
            addFromSouth(pair(cells(line), line, place), place);
          }
          underHeader[0] |= PVGIS_HEADER.matcher(line).find();
        });
  }

  private void readStk(String head) {
    file.forEachLine(
        (line, place) -> {
          if (startsWithNumber(line)) {
            addFromNorth(pair(cells(line), line, place), place);
          }
        });
    Matcher count = STK_COUNT.matcher(head);
    if (count.find() && Integer.parseInt(count.group(1)) != points.size()) {
      throw file.place((int) head.substring(0, count.end()).lines().count())
          .error(
              "NumberOfPoints is "
                  + count.group(1)
                  + ", but the file has "
                  + points.size()
                  + ". Export it again, or correct the number.");
    }
  }

  /** Whether the first line that is no remark holds numbers, or two names with a space between. */
  private static boolean isBare(String head) {
    return head.lines()
        .map(Typography::plain)
        .filter(line -> !REMARK.matcher(line.strip()).matches())
        .limit(1)
        .anyMatch(line -> NUMBERS.matcher(line).matches() || isSpacedHeader(line));
  }

  private static boolean isSpacedHeader(String line) {
    Header header =
        new Header(
            List.of(line.strip().replaceAll("(?i) ?[(\\[](deg|°)[)\\]]", "").split("\\s+", 3)),
            COLUMNS);
    Header.MatchedColumn azimuth = header.column("azimuth_deg");
    Header.MatchedColumn elevation = header.column("elevation_deg");
    return header.cells().size() == 2
        && azimuth != null
        && elevation != null
        && azimuth.at() == 0
        && azimuth.fit().scale() == 1
        && elevation.fit().scale() == 1;
  }

  private void readBare() {
    file.forEachLine(
        (line, place) -> {
          if (REMARK.matcher(line.strip()).matches()
              || (!startsWithNumber(line) && isSpacedHeader(line))) {
            return;
          }
          List<String> cells = cells(line);
          if (cells.size() != 2) {
            throw place.error(
                BadInput.quote(line)
                    + " is not an azimuth and an elevation. Give two columns, or name them"
                    + " azimuth_deg and elevation_deg in a header. From PVGIS, fetch the CSV with its header.");
          }
          addFromNorth(cells, place);
        });
    if (!isSpacedHeader(file.head().strip().lines().findFirst().orElse(""))) {
      warnings.accept(
          file.name()
              + " has no header, and is read as azimuth from north and then elevation, in degrees."
              + " Start it with azimuth_deg,elevation_deg if that is right.");
    }
  }

  private static boolean startsWithNumber(String line) {
    return Typography.plain(line).matches("(?s)[\\s\",;]*+[+-]?\\.?\\d.*");
  }

  /**
   * A line's cells. A comma separates cells, unless the line has another separator: then a comma is
   * a decimal mark.
   */
  private static List<String> cells(String line) {
    String text = Typography.plain(line.replace('\t', ' ')).replace('"', ' ').strip();
    boolean decimalComma =
        text.contains(";")
            || text.contains("|")
            || (text.contains(" ") && !text.matches(".*( ,|, |\\.).*"));
    return Pattern.compile(decimalComma ? "[\\s;|]+" : "[\\s,]+")
        .splitAsStream(text)
        .filter(cell -> !cell.isEmpty())
        .map(cell -> cell.replace(',', '.'))
        .toList();
  }

  private static List<String> pair(List<String> cells, String line, SourceLine place) {
    if (cells.size() < 2) {
      throw place.error(BadInput.quote(line) + " has no elevation. Add it, or remove the line.");
    }
    return cells;
  }

  private static double degrees(String name, String cell, Range range, SourceLine place) {
    return Numerals.parse(name, cell, Unit.DEGREES, range, place);
  }

  private void addFromSouth(List<String> cells, SourceLine place) {
    points.addFromNorth(
        180 + degrees("A", cells.get(0), AZIMUTH_FROM_SOUTH, place),
        degrees("H_hor", cells.get(1), Site.ELEVATION, place),
        place);
  }

  private void addFromNorth(List<String> cells, SourceLine place) {
    points.addFromNorth(
        degrees("the azimuth", cells.get(0), AZIMUTH, place),
        degrees("the elevation", cells.get(1), Site.ELEVATION, place),
        place);
  }
}
