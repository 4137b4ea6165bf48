package org.orbitsweep.jobs.input.orbits;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.orbitsweep.jobs.input.SourceLine;

/** Files that are given for satellites, and are recognised but not read. */
final class UnreadFormats {
  private static final String EXPORT = "Export the orbit as an OEM, or give a TLE.";

  private record UnreadFormat(Pattern mark, String description, String cure) {
    UnreadFormat(String mark, String description, String cure) {
      this(Pattern.compile(mark), description, cure);
    }
  }

  private static final List<UnreadFormat> FORMATS =
      List.of(
          new UnreadFormat(
              ccsds("OPM"),
              "a CCSDS orbit parameter message (OPM)",
              "Copy its state vector into an entry's state, or export an OEM."),
          new UnreadFormat(ccsds("OCM"), "a CCSDS orbit comprehensive message (OCM)", EXPORT),
          new UnreadFormat(
              ccsds("CDM"),
              "a CCSDS conjunction data message (CDM)",
              "Copy each object's state vector into an entry's state."),
          new UnreadFormat(ccsds("A[EP]M"), "a CCSDS attitude message", EXPORT),
          new UnreadFormat(
              ccsds("TDM"),
              "a CCSDS tracking data message (TDM)",
              "Fit an orbit to it first, with orbitsweep fit."),
          new UnreadFormat(
              "\\A(DAF/|NAIF/DAF|DAFETF)",
              "a SPICE kernel",
              "Convert it to an OEM, as with NAIF's spk2oem."),
          new UnreadFormat(
              "(?m)^\\$\\$SOE|JPL/HORIZONS|^ ?Ephemeris / (WWW|API)_USER",
              "a table from JPL Horizons",
              "Copy a geocentric state vector into an entry's state, or give an OEM."),
          new UnreadFormat(
              "(?i)\\*{4} Week +\\d+ almanac for",
              "a YUMA almanac", "Give the day's RINEX navigation file, an SP3 file or TLEs."),
          new UnreadFormat(
              "(?i)\\A\\s{0,9}\\d\\d? +\\S{1,40}\\.(ALM|AL3)\\s",
              "a SEM almanac",
              "Give the day's RINEX navigation file, an SP3 file or TLEs."),
          new UnreadFormat(
              "(?i)\\A\\s{0,9}H1 CPF ",
              "an ILRS prediction (CPF)",
              "Give the satellite's SP3 file or TLE."),
          new UnreadFormat(
              "(?m)^ephemeris_start:",
              "an ephemeris in the Modified ITC format",
              "Give the operator's OEM, or a supplemental TLE."),
          new UnreadFormat("(?m)^GIIRV", "an improved inter-range vector (IIRV)", EXPORT),
          new UnreadFormat(
              "<Earth_(Explorer|Observation)_File",
              "an Earth Explorer orbit file (EOF)",
              "Give the satellite's SP3 file or TLE."),
          new UnreadFormat(
              "(?m)^\\h{0,9}Create Spacecraft ",
              "a GMAT script",
              "Run it with an EphemerisFile in the format CCSDS-OEM, and give that."),
          new UnreadFormat(
              "(?i)\\A\\s{0,9}stk\\.v\\.",
              "a file of STK other than an ephemeris",
              "Export the satellite's ephemeris as a .e file."),
          new UnreadFormat(
              "\\A\\s{0,9}\\[\\s{0,20}\\{\\s{0,20}\"id\" ?: ?\"document\"", "a CZML scene", EXPORT),
          new UnreadFormat(
              "(?i)\\A\\s{0,99}<(!DOCTYPE html|html[\\s>])",
              "a web page",
              "Download the data that it links to, or save its element sets as text."),
          new UnreadFormat(
              "\\A\\s{0,9}(No GP data found|Invalid query)",
              "CelesTrak's answer to a query that found nothing",
              "Correct the query, and fetch it again."),
          new UnreadFormat(
              "\\A[^\\n]{0,200}OPS_STATUS_CODE",
              "CelesTrak's SATCAT, a list without orbits",
              "Fetch the GP data of its objects."));

  private UnreadFormats() {}

  private static String ccsds(String message) {
    return "CCSDS_"
        + message
        + "_VERS|<(\\w{1,20}:)?"
        + message.toLowerCase(Locale.ROOT)
        + "[\\s>]";
  }

  /** Refuses a file by the name of its format, if the start of its text shows one of these. */
  static void refuse(String head, SourceLine place) {
    for (UnreadFormat format : FORMATS) {
      if (format.mark().matcher(head).find()) {
        throw place.error(
            "the file is " + format.description() + ", which is not read. " + format.cure());
      }
    }
  }
}
