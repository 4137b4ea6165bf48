package org.orbitsweep.jobs.input.table;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.XmlFile;
import org.orbitsweep.jobs.input.text.ZipArchive;

/**
 * The XML parts of an xlsx workbook. This class enforces the limits on archives and XML, which the
 * workbook library does not. It also surveys each sheet, and repacks the parts in the dialect that
 * the library reads.
 */
final class WorkbookParts {
  private static final String STRICT_LINKS =
      "http://purl.oclc.org/ooxml/officeDocument/relationships";
  private static final String USUAL_LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  /**
   * What the library cannot read, or reads slowly. Each group has its entry in {@link
   * #REPLACEMENTS}.
   */
  private static final Pattern UNREAD =
      Pattern.compile(
          String.join(
              "|",
              // The Strict form's namespace.
              "(" + Pattern.quote(STRICT_LINKS) + ")",
              // A date in ISO 8601, which is as good as text.
              "<(?:\\w{1,9}:)?c\\s[^<>]{0,200}?\\bt=[\"'](d)[\"']",
              // An array formula, whose range the library would compare with every later cell.
              "<(?:\\w{1,9}:)?f\\s[^<>]{0,200}?\\bt=[\"'](array)[\"']",
              // An empty cell far to the right, for which the library would make room in every row.
              "(<c r=\"[A-Z]{3}\\d++\"[^<>/]{0,200}+/>)(?=<c r=|</row>)"));

  private static final List<String> REPLACEMENTS = List.of(USUAL_LINKS, "str", "normal", "");

  private final InputFile file;
  private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
  private final Map<String, SheetSurvey> sheetsByFileName = new HashMap<>();
  private final Map<String, String> targetsById = new HashMap<>();
  private boolean hasStyles;
  private boolean asksToCompute;

  WorkbookParts(InputFile file) throws IOException {
    this.file = file;
    try (ZipOutputStream zip = new ZipOutputStream(packed)) {
      zip.setLevel(Deflater.BEST_SPEED);
      ZipArchive.forEach(
          file.content(),
          file.place(1),
          (path, bytes) -> {
            if (path.endsWith(".xml") || path.endsWith(".rels")) {
              survey(path, bytes);
              pack(path, bytes, zip);
            }
          });
    }
  }

  ReadableWorkbook open() throws IOException {
    return new ReadableWorkbook(
        new ByteArrayInputStream(packed.toByteArray()), new ReadingOptions(hasStyles, false));
  }

  /** A sheet that holds only a chart has an empty survey. */
  SheetSurvey surveyOf(Sheet sheet) {
    String target = targetsById.getOrDefault(sheet.getId(), "");
    return target.contains("chartsheets/")
        ? new SheetSurvey()
        : Objects.requireNonNull(sheetsByFileName.get(fileName(target)));
  }

  /**
   * Whether the workbook's writer could not compute formulas, and asks the next program to
   * recalculate them.
   */
  boolean asksToCompute() {
    return asksToCompute;
  }

  private static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
  }

  private void survey(String path, byte[] bytes) {
    hasStyles |= path.equals("xl/styles.xml");
    XmlFile.read(new InputFile(file.name(), bytes), new PartReader(path));
  }

  private static void pack(String path, byte[] bytes, ZipOutputStream zip) {
    // In ISO 8859-1 each byte is one character, so the positions in both agree.
    Matcher unread = UNREAD.matcher(new String(bytes, StandardCharsets.ISO_8859_1));
    try {
      zip.putNextEntry(new ZipEntry(path));
      OutputStream out = new BufferedOutputStream(zip);
      int copied = 0;
      while (unread.find()) {
        int group = 1;
        while (unread.start(group) < 0) {
          group++;
        }
        out.write(bytes, copied, unread.start(group) - copied);
        out.write(REPLACEMENTS.get(group - 1).getBytes(StandardCharsets.ISO_8859_1));
        copied = unread.end(group);
      }
      out.write(bytes, copied, bytes.length - copied);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private final class PartReader implements XmlFile.Handler {
    private final String path;
    private @Nullable SheetSurvey sheet;
    private @Nullable String address;
    private boolean inCell;
    private int cellCharacters;

    PartReader(String path) {
      this.path = path;
    }

    @Override
    public void start(XMLStreamReader tag, SourceLine place) {
      switch (tag.getLocalName()) {
        case "worksheet" -> {
          sheet = new SheetSurvey();
          sheetsByFileName.put(fileName(path), sheet);
        }
        case "calcPr" -> asksToCompute = SheetSurvey.isSet(tag, "fullCalcOnLoad");
        case "Relationship" -> {
          if (path.endsWith("workbook.xml.rels")) {
            targetsById.put(
                tag.getAttributeValue(null, "Id"), tag.getAttributeValue(null, "Target"));
          }
        }
        case "c", "si" -> {
          address = tag.getAttributeValue(null, "r");
          cellCharacters = 0;
          inCell = true;
        }
        default -> {}
      }
      if (sheet != null) {
        sheet.start(tag, place);
      }
    }

    @Override
    public void text(int length, SourceLine place) {
      cellCharacters += inCell ? length : 0;
      // Escapes such as _x000D_ make a cell's XML longer than its text.
      if (cellCharacters > 2 * InputLimits.CELL_CHARACTERS) {
        throw file.place(1)
            .error(
                (address == null ? "a cell" : "the cell " + BadInput.quote(address))
                    + " is over the limit of "
                    + InputLimits.CELL_CHARACTERS
                    + " characters. Shorten it.");
      }
    }

    @Override
    public void end(XMLStreamReader tag, String text, SourceLine place) {
      inCell &= !tag.getLocalName().equals("c") && !tag.getLocalName().equals("si");
      if (sheet != null) {
        sheet.end(tag, text, place);
      }
    }
  }
}
