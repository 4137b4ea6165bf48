package org.orbitsweep.jobs.input.orbits;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.jobs.input.text.CcsdsFields;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Json;
import org.orbitsweep.jobs.input.text.Typography;
import org.orbitsweep.jobs.input.tracking.RinexText;

/** Tells the standard formats of satellite files apart by their content, and reads them. */
public final class CatalogueFile {
  private static final Pattern OEM = Pattern.compile("CCSDS_OEM_VERS|<(\\w{1,20}:)?oem[\\s>]");
  private static final Pattern OMM =
      Pattern.compile("(?im)^ {0,20}(CCSDS_OMM_VERS|MEAN_MOTION)\\s{0,60}=");
  private static final Pattern TLE =
      Pattern.compile("(?m)^\\h{0,20}(?:[12] [^\\t,;|\\r\\n]{29}|1\\t\\w{5}U\\t)");
  private static final Pattern OMM_XML = Pattern.compile("<(\\w{1,20}:)?omm[\\s>]");

  private CatalogueFile() {}

  /**
   * Emits every entry as it stands in the file, whether or not it suits the window.
   *
   * @param file the file. A workbook must already have been opened as a table
   * @param holdsOrbits whether it has the columns of a table of Keplerian orbits
   * @return false if the file is in none of the formats
   */
  public static boolean read(
      InputFile file,
      BooleanSupplier holdsOrbits,
      boolean ignoreChecksum,
      Window window,
      Consumer<String> warnings,
      Consumer<CatalogueEntry> entries) {
    if (!file.isText()) {
      return readUnmarked(file, "", holdsOrbits, ignoreChecksum, warnings, entries);
    }
    String head = Typography.withPlainSpaces(file.head());
    if (head.isBlank()) {
      throw file.place(1).error("the file is empty. Fetch it again, or name another.");
    }
    file.warnOfGuess(warnings);
    if (Sp3File.recognizes(head)) {
      Sp3File.read(file, window, entries);
    } else if (head.contains(RinexText.FIRST_LABEL)) {
      BroadcastOrbits.read(file, window, warnings, entries);
    } else if (OEM.matcher(head).find()) {
      OemFile.read(file, window, entries);
    } else if (StkEphemerisFile.recognizes(head)) {
      StkEphemerisFile.read(file, window, warnings, entries);
    } else if (OMM.matcher(head).find() || OMM_XML.matcher(head).find()) {
      OmmFile.readFields(file, entries);
    } else {
      UnreadFormats.refuse(head, file.place(1));
      return readUnmarked(file, head, holdsOrbits, ignoreChecksum, warnings, entries);
    }
    return true;
  }

  /** Reads the formats that have no identifying header. */
  private static boolean readUnmarked(
      InputFile file,
      String head,
      BooleanSupplier holdsOrbits,
      boolean ignoreChecksum,
      Consumer<String> warnings,
      Consumer<CatalogueEntry> entries) {
    if (CcsdsFields.isXml(head)) {
      OmmFile.readFields(file, entries);
    } else if (ElementSetTable.recognizes(file)) {
      ElementSetTable.read(file, ignoreChecksum, warnings, entries);
    } else if (Json.recognizes(head)
        && (!holdsOrbits.getAsBoolean() || TleJson.seemsToHoldLines(head))) {
      TleJson.read(file, ignoreChecksum, entries);
    } else if (TLE.matcher(head).find()) {
      TleFile.read(file, ignoreChecksum, warnings, entries);
    } else {
      return false;
    }
    return true;
  }
}
