package org.orbitsweep.jobs.input.text;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.SourceLine;

/** The fields of a CCSDS message, in order. XML gives those that the same message in KVN would. */
public final class CcsdsFields {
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

  private final InputFile file;
  private final Consumer<Field> fields;
  private final StringBuilder text = new StringBuilder();
  private @Nullable Map<String, String> state;
  private String unit = "";
  private int depth;

  private CcsdsFields(InputFile file, Consumer<Field> fields) {
    this.file = file;
    this.fields = fields;
  }

  public static boolean isXml(String head) {
    return head.stripLeading().startsWith("<");
  }

  public static void read(InputFile file, Consumer<Field> fields) {
    if (isXml(file.head())) {
      new CcsdsFields(file, fields).readXml();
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

  private void readXml() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(file.reader());
      while (xml.hasNext()) {
        switch (xml.next()) {
          case XMLStreamConstants.START_ELEMENT -> open(xml);
          case XMLStreamConstants.END_ELEMENT -> close(xml);
          case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
              text.append(xml.getText());
          case XMLStreamConstants.DTD ->
              throw place(xml)
                  .error("a DOCTYPE is not read, nor any entity that it declares. Remove it.");
          default -> {}
        }
      }
    } catch (XMLStreamException e) {
      throw file.place(e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()))
          .error("this is not valid XML. Check the tags up to here, and write & as &amp;.");
    }
  }

  private void open(XMLStreamReader xml) {
    if (++depth > InputLimits.NESTING) {
      throw place(xml)
          .error(
              "elements are nested past the limit of " + InputLimits.NESTING + ". Check the tags.");
    }
    String name = xml.getLocalName().toUpperCase(Locale.ROOT);
    text.setLength(0);
    unit = Objects.requireNonNullElse(xml.getAttributeValue(null, "units"), "");
    if (name.equals("STATEVECTOR")) {
      state = new HashMap<>();
    } else if (OPENINGS.containsKey(name)) {
      fields.accept(new Field(OPENINGS.get(name), "", place(xml)));
    }
  }

  private void close(XMLStreamReader xml) {
    depth--;
    String name = xml.getLocalName().toUpperCase(Locale.ROOT);
    boolean usual = unit.isEmpty() || unit.equals("km") || unit.equals("km/s");
    String value = Typography.tidy(text.toString()) + (usual ? "" : " [" + unit + "]");
    text.setLength(0);
    unit = "";
    Map<String, String> parts = state;
    if (parts == null) {
      fields.accept(new Field(CLOSINGS.getOrDefault(name, name), value, place(xml)));
    } else if (name.equals("STATEVECTOR")) {
      String line =
          STATE.stream().map(part -> parts.getOrDefault(part, "")).collect(Collectors.joining(" "));
      fields.accept(new Field(DATA, line, place(xml)));
      state = null;
    } else {
      parts.put(name, value);
    }
  }

  private SourceLine place(XMLStreamReader xml) {
    return file.place(xml.getLocation().getLineNumber());
  }
}
