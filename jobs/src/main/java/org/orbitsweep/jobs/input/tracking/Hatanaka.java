package org.orbitsweep.jobs.input.tracking;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orekit.data.DataSource;
import org.orekit.files.rinex.HatanakaCompressFilter;

/** Compact RINEX, in which archives keep their observation files. */
final class Hatanaka {
  /** Orekit goes by a file's name, and then takes the version from its first line. */
  private static final String CONVENTIONAL_NAME = "site0010.00d";

  private Hatanaka() {}

  /** A file's text, expanded if it is compact. Lines are then counted in the expanded text. */
  static String expand(InputFile file) {
    String text = file.text();
    if (text.lines().limit(1).noneMatch(line -> line.contains("CRINEX VERS"))) {
      return text;
    }
    DataSource compact =
        new DataSource(CONVENTIONAL_NAME, (DataSource.ReaderOpener) () -> new StringReader(text));
    try (Reader reader =
        new HatanakaCompressFilter().filter(compact).getOpener().openReaderOnce()) {
      StringWriter expanded = new StringWriter();
      reader.transferTo(expanded);
      return expanded.toString();
    } catch (IOException | RuntimeException e) {
      throw file.place(1)
          .error(
              "this compact RINEX is damaged or cut short. Fetch it again, or expand it with crx2rnx.");
    }
  }
}
