package org.orbitsweep.jobs.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.jobs.export.Histories.Owner;
import org.orbitsweep.jobs.export.Histories.TimedValues;

/**
 * An ephemeris as Orbit Ephemeris Messages (CCSDS 502.0-B-2), with a segment for each satellite.
 */
final class OemExport {
  private static final List<String> STATE =
      List.of("x_km", "y_km", "z_km", "vx_km_s", "vy_km_s", "vz_km_s");
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSS", Locale.ROOT)
          .withZone(ZoneOffset.UTC);
  private static final int DEGREE = 7;
  private static final int LONGEST_NAME = 200;
  private static final int LONGEST_FILE_NAME = 80;

  private final TableReferences references;
  private final boolean isSweep;

  private final Set<Instant> afterLeapSeconds =
      LeapSeconds.BUILT_IN.days().stream()
          .map(day -> day.atStartOfDay().toInstant(ZoneOffset.UTC))
          .collect(Collectors.toSet());

  OemExport(TableReferences references, boolean isSweep) {
    this.references = references;
    this.isSweep = isSweep;
  }

  /** Writes one message, and tells how many satellites it holds. */
  int write(Histories histories, Writer out) throws IOException {
    writeHeader(out);
    int[] objects = {0};
    histories.forEach(
        STATE,
        (owner, samples) -> {
          try {
            writeSegment(owner, withTrueTimes(samples), out);
            objects[0]++;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    return objects[0];
  }

  /** Writes a message for each satellite. Each file's name holds the ids, so names are unique. */
  void writeFiles(Histories histories, Path folder) {
    histories.forEach(
        STATE,
        (owner, samples) -> {
          String name =
              references
                  .satelliteName(owner.design(), owner.satellite())
                  .replaceAll("[^A-Za-z0-9-]+", "_");
          String file =
              owner.design() + "-" + owner.satellite() + (name.isEmpty() ? "" : "-") + name;
          try (Writer out =
              Files.newBufferedWriter(
                  folder.resolve(
                      file.substring(0, Math.min(file.length(), LONGEST_FILE_NAME)) + ".oem"))) {
            writeHeader(out);
            writeSegment(owner, withTrueTimes(samples), out);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private static void writeHeader(Writer out) throws IOException {
    out.write("CCSDS_OEM_VERS = 2.0\n");
    out.write("CREATION_DATE = " + TIME.format(Instant.now()) + "\n");
    out.write("ORIGINATOR = ORBITSWEEP\n");
  }

  /** A table stamps a sample within a leap second with the midnight after it, up to 1 s late. */
  private List<TimedValues> withTrueTimes(List<TimedValues> samples) {
    return IntStream.range(0, samples.size())
        .filter(k -> k == 0 || !afterLeapSeconds.contains(samples.get(k).time()))
        .mapToObj(samples::get)
        .toList();
  }

  private void writeSegment(Owner owner, List<TimedValues> samples, Writer out) throws IOException {
    // The format allows only printable ASCII in a line of at most 254 characters, and gives square
    // brackets to units.
    String name =
        references
            .satelliteName(owner.design(), owner.satellite())
            .replaceAll("[^ -~]|[\\[\\]]", "_")
            .strip();
    name = name.isEmpty() ? "UNKNOWN" : name.substring(0, Math.min(name.length(), LONGEST_NAME));
    out.write(
        """

        META_START
        OBJECT_NAME = %s
        OBJECT_ID = %s-%s
        CENTER_NAME = EARTH
        REF_FRAME = GCRF
        TIME_SYSTEM = UTC
        START_TIME = %s
        STOP_TIME = %s
        INTERPOLATION = LAGRANGE
        INTERPOLATION_DEGREE = %s
        META_STOP

        """
            .formatted(
                isSweep ? name + " of design " + owner.design() : name,
                owner.design(),
                owner.satellite(),
                TIME.format(samples.get(0).time()),
                TIME.format(samples.get(samples.size() - 1).time()),
                Math.max(1, Math.min(DEGREE, samples.size() - 1))));
    for (TimedValues sample : samples) {
      StringBuilder line = new StringBuilder(TIME.format(sample.time()));
      for (int k = 0; k < STATE.size(); k++) {
        line.append(String.format(Locale.ROOT, k < 3 ? " %.9f" : " %.12f", sample.values()[k]));
      }
      out.append(line).append('\n');
    }
  }
}
