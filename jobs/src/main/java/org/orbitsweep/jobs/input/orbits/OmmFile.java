package org.orbitsweep.jobs.input.orbits;

import static java.lang.Math.toRadians;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.table.TableRow;
import org.orbitsweep.jobs.input.text.CcsdsFields;
import org.orbitsweep.jobs.input.text.CcsdsFields.Field;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Timestamps;

/**
 * CCSDS orbit mean-elements messages, as KVN, XML or the rows of a table. All their digits are
 * kept.
 */
final class OmmFile {
  private static final List<String> TEXTS =
      List.of(
          "OBJECT_NAME",
          "OBJECT_ID",
          "NORAD_CAT_ID",
          "EPOCH",
          "CENTER_NAME",
          "REF_FRAME",
          "TIME_SYSTEM",
          "MEAN_ELEMENT_THEORY");
  private static final List<String> NUMBERS =
      List.of(
          "MEAN_MOTION",
          "ECCENTRICITY",
          "INCLINATION",
          "RA_OF_ASC_NODE",
          "ARG_OF_PERICENTER",
          "MEAN_ANOMALY",
          "BSTAR",
          "EPHEMERIS_TYPE");
  static final List<String> KEYS = Stream.concat(TEXTS.stream(), NUMBERS.stream()).toList();

  private static final Pattern USUAL_UNIT = Pattern.compile("(?i) ?\\[(deg|rev/day|1/ER)]$");
  private static final Pattern HAS_SECONDS = Pattern.compile(":\\d\\d:\\d\\d");
  private static final Pattern NUMBER = Pattern.compile("0*(\\d{1,9})(\\.0*)?");
  private static final Range ANGLE = new Range(-360, 360, "Give it in degrees.");
  private static final Range DRAG = new Range(-1e3, 1e3, "Give it per Earth radius.");

  private final Consumer<CatalogueEntry> entries;
  private final Map<String, Field> message = new LinkedHashMap<>();

  private OmmFile(Consumer<CatalogueEntry> entries) {
    this.entries = entries;
  }

  /** Reads KVN or XML. In a file of several, a message ends where a keyword comes again. */
  static void readFields(InputFile file, Consumer<CatalogueEntry> entries) {
    OmmFile reader = new OmmFile(entries);
    CcsdsFields.read(
        file,
        field -> {
          if (field.name().equals("CCSDS_OMM_VERS") || reader.message.containsKey(field.name())) {
            reader.finish();
          }
          reader.put(field);
        });
    reader.finish();
  }

  /** Reads a row whose columns are the OMM keywords in lower case. */
  static void readRow(TableRow row, Consumer<CatalogueEntry> entries) {
    OmmFile reader = new OmmFile(entries);
    for (String key : KEYS) {
      // No element reaches a thousand, so a comma in an element is a decimal mark.
      String cell = row.text(column(key)).orElse("");
      reader.put(
          new Field(key, NUMBERS.contains(key) ? cell.replace(',', '.') : cell, row.place()));
    }
    reader.finish();
  }

  static String column(String key) {
    return key.toLowerCase(Locale.ROOT);
  }

  private void put(Field field) {
    if (KEYS.contains(field.name())) {
      message.put(field.name(), field);
    }
  }

  private void finish() {
    if (message.isEmpty()) {
      return;
    }
    expect("MEAN_ELEMENT_THEORY", "SGP4", "SGP/SGP4");
    expect("CENTER_NAME", "EARTH");
    expect("REF_FRAME", "TEME");
    expect("TIME_SYSTEM", "UTC");
    if (find("EPHEMERIS_TYPE").isPresent() && number("EPHEMERIS_TYPE", Range.of(0, 9)) > 3) {
      throw required("EPHEMERIS_TYPE")
          .error("marks a theory other than SGP4, such as SGP4-XP. Fetch an SGP4 set.");
    }
    OrbitDefinition.ElementSet elements =
        new OrbitDefinition.ElementSet(
            epoch(),
            number("MEAN_MOTION", TleFile.REVOLUTIONS) * 2 * Math.PI / 86400,
            number("ECCENTRICITY", new Range(0, 0.9999999, "The orbit must be an ellipse.")),
            toRadians(number("INCLINATION", Range.of(0, 180))),
            toRadians(number("RA_OF_ASC_NODE", ANGLE)),
            toRadians(number("ARG_OF_PERICENTER", ANGLE)),
            toRadians(number("MEAN_ANOMALY", ANGLE)),
            number("BSTAR", DRAG));
    Integer id = find("NORAD_CAT_ID").map(OmmFile::catalogueNumber).orElse(null);
    String fallback = id == null ? find("OBJECT_ID").map(Field::value).orElse("") : id.toString();
    entries.accept(
        new CatalogueEntry(
            find("OBJECT_NAME").map(Field::value).orElse(fallback), id, elements, start()));
    message.clear();
  }

  private void expect(String key, String... allowed) {
    Optional<Field> field = find(key);
    if (field.isPresent() && !List.of(allowed).contains(field.get().upperCase())) {
      throw field.get().error("is not " + allowed[0] + ". Fetch an SGP4 set, or give an OEM.");
    }
  }

  private Instant epoch() {
    Field field = required("EPOCH");
    Instant epoch = Timestamps.parse(field.name(), field.value(), field.place());
    if (!HAS_SECONDS.matcher(field.value()).find()) {
      throw field.error("has no seconds, which a spreadsheet may have cut. Fetch the file again.");
    }
    if (epoch.isBefore(InputLimits.FIRST_LAUNCH) || epoch.isAfter(InputLimits.LATEST)) {
      throw field.error("is outside the years 1957..2199. Correct it.");
    }
    return epoch;
  }

  private static int catalogueNumber(Field field) {
    Matcher digits = NUMBER.matcher(field.value());
    return digits.matches()
        ? Integer.parseInt(digits.group(1))
        : CatalogueNumber.parseAlpha5(field.value())
            .orElseThrow(() -> field.error("is not a catalogue number. Give up to nine digits."));
  }

  private double number(String key, Range range) {
    Field field = required(key);
    return range.parse(
        key, USUAL_UNIT.matcher(field.value()).replaceFirst("").strip(), field.place());
  }

  private Optional<Field> find(String key) {
    return Optional.ofNullable(message.get(key)).filter(field -> !field.value().isEmpty());
  }

  private Field required(String key) {
    return find(key)
        .orElseThrow(
            () ->
                start()
                    .error("the element set has no " + key + ". Add it, or fetch the file again."));
  }

  private SourceLine start() {
    return message.values().iterator().next().place();
  }
}
