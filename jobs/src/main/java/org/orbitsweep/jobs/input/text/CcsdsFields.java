package org.orbitsweep.jobs.input.text;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;

/** The fields of a CCSDS message, in order. XML gives those that the same message in KVN would. */
public final class CcsdsFields implements XmlFile.Handler {
  /** The name of a line that has no keyword, such as a state of an ephemeris. */
  public static final String DATA = "";

  /** A keyword in capitals, and its value, which may end in a unit in square brackets. */
  public record Field(String name, String value, SourceLine place) {
    public BadInput error(String reason) {
      return place.error(name + " " + BadInput.quote(value) + " " + reason);
    }

    public String upperCase() {
      return value.toUpperCase(Locale.ROOT);
    }
  }

  private static final Map<String, String> OPENINGS =
      Map.of(
          "OMM",
          "CCSDS_OMM_VERS",
          "METADATA",
          "META_START",
          "COVARIANCEMATRIX",
          "COVARIANCE_START");
  private static final Map<String, String> CLOSINGS =
      Map.of("METADATA", "META_STOP", "COVARIANCEMATRIX", "COVARIANCE_STOP");
  private static final List<String> STATE =
      List.of("EPOCH", "X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT");

  private final Consumer<Field> fields;

  private @Nullable Map<String, String> state;
  private String unit = "";

  private CcsdsFields(Consumer<Field> fields) {
    this.fields = fields;
  }

  public static boolean isXml(String head) {
    return head.stripLeading().startsWith("<");
  }

  public static void read(InputFile file, Consumer<Field> fields) {
    if (isXml(file.head())) {
      XmlFile.read(file, new CcsdsFields(fields));
    } else {
      file.forEachLine((line, place) -> readLine(Typography.tidy(line), place, fields));
    }
  }

  private static void readLine(String line, SourceLine place, Consumer<Field> fields) {
    if (line.isEmpty() || line.regionMatches(true, 0, "COMMENT", 0, 7)) {
      return;
    }
    int equals = line.indexOf('=');
    if (equals < 0 && !Character.isLetter(line.charAt(0))) {
      fields.accept(new Field(DATA, line, place));
    } else {
      String name = equals < 0 ? line : line.substring(0, equals).strip();
      String value = equals < 0 ? "" : line.substring(equals + 1).strip();
      fields.accept(new Field(name.toUpperCase(Locale.ROOT), value, place));
    }
  }

  @Override
  public void start(XMLStreamReader xml, SourceLine place) {
    String name = xml.getLocalName().toUpperCase(Locale.ROOT);
    unit = Objects.requireNonNullElse(xml.getAttributeValue(null, "units"), "");
    if (name.equals("STATEVECTOR")) {
      state = new HashMap<>();
    } else if (OPENINGS.containsKey(name)) {
      fields.accept(new Field(OPENINGS.get(name), "", place));
    }
  }

  @Override
  public void end(XMLStreamReader xml, String text, SourceLine place) {
    String name = xml.getLocalName().toUpperCase(Locale.ROOT);
    boolean usual = unit.isEmpty() || unit.equals("km") || unit.equals("km/s");
    String value = Typography.tidy(text) + (usual ? "" : " [" + unit + "]");

    unit = "";
    Map<String, String> parts = state;
    if (parts == null) {
      fields.accept(new Field(CLOSINGS.getOrDefault(name, name), value, place));
    } else if (name.equals("STATEVECTOR")) {
      String line =
          STATE.stream().map(part -> parts.getOrDefault(part, "")).collect(Collectors.joining(" "));
      fields.accept(new Field(DATA, line, place));
      state = null;
    } else {
      parts.put(name, value);
    }
  }
}
