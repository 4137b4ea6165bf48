package org.orbitsweep.jobs.input.tracking;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.geodesy.tracking.Observation;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.CcsdsFields;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orekit.time.TimeScales;

/**
 * The ranges and angles of a CCSDS Tracking Data Message, in KVN or XML. Other data are skipped.
 * Ranges and angles that cannot be used are named in a warning, and left out.
 */
public final class TdmFile {
  private static final Pattern VERSION = Pattern.compile("(?i)CCSDS_TDM_VERS");

  /**
   * A range in metres, or a pair of angles.
   *
   * @param parties the site and the satellite, in the order of their numbers
   */
  public record TrackingRecord(
      List<String> parties,
      Instant time,
      OptionalDouble range,
      Optional<Observation.AnglePair> angles,
      SourceLine place) {}

  private final List<TdmSegment> segments = new ArrayList<>();
  private final TimeScales scales = LeapSeconds.BUILT_IN.timeScales();

  private TdmFile() {}

  public static boolean recognizes(InputFile file) {
    return VERSION.matcher(file.head()).find();
  }

  /** Reads the message's records. There is at least one. */
  public static List<TrackingRecord> read(InputFile file, Consumer<String> warnings) {
    TdmFile message = new TdmFile();
    CcsdsFields.read(file, message::accept);
    List<TrackingRecord> rows =
        message.segments.stream()
            .flatMap(segment -> segment.rows(message.scales, warnings).stream())
            .toList();
    if (rows.isEmpty()) {
      throw file.place(1)
          .error(
              "the TDM has no range or angles that can be used. Give ranges in km, or AZEL or RADEC angles.");
    }
    return rows;
  }

  private void accept(CcsdsFields.Field field) {
    if (field.name().equals("META_START")) {
      segments.add(new TdmSegment(field.place()));
    } else if (!segments.isEmpty()) {
      segments.get(segments.size() - 1).accept(field);
    }
  }
}
