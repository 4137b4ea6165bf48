package org.orbitsweep.bench;

import static java.lang.Math.toRadians;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.GravityField;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orekit.errors.OrekitException;
import org.orekit.forces.gravity.potential.ICGEMFormatReader;
import org.orekit.forces.gravity.potential.RawSphericalHarmonicsProvider;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.time.TimeScales;

/** The files that {@link Accuracy} takes, which must be as their publishers wrote them. */
final class DataFiles {
  static final TimeScales SCALES = LeapSeconds.BUILT_IN.timeScales();

  private static final long MJD_OF_1970 = 40_587;

  private DataFiles() {}

  static GravityField field(Path file, int degree) throws IOException {
    ICGEMFormatReader reader = new ICGEMFormatReader(".*", true, SCALES.getTT());
    try (InputStream in = Files.newInputStream(file)) {
      reader.loadData(in, file.toString());
    } catch (ParseException e) {
      throw new IOException(e);
    }
    RawSphericalHarmonicsProvider provider = reader.getProvider(true, degree, degree);
    var terms = provider.onDate(SCALES.getJ2000Epoch());
    double[][] cosines = new double[degree + 1][];
    double[][] sines = new double[degree + 1][];
    Arrays.setAll(
        cosines,
        n -> IntStream.rangeClosed(0, n).mapToDouble(m -> terms.getRawCnm(n, m)).toArray());
    Arrays.setAll(
        sines, n -> IntStream.rangeClosed(0, n).mapToDouble(m -> terms.getRawSnm(n, m)).toArray());
    return new GravityField(provider.getMu(), provider.getAe(), cosines, sines);
  }

  /**
   * Passes over sets that Orekit cannot parse, such as the broken ones of the verification file.
   */
  static List<TLE> sets(Path file) throws IOException {
    List<String> lines =
        Files.readAllLines(file).stream().filter(line -> line.matches("[12] .{67,}")).toList();
    List<TLE> sets = new ArrayList<>();
    for (int k = 0; k + 1 < lines.size(); k += 2) {
      try {
        sets.add(
            new TLE(
                lines.get(k).substring(0, 69), lines.get(k + 1).substring(0, 69), SCALES.getUTC()));
      } catch (OrekitException | NumberFormatException e) {
        System.err.println("passed over " + lines.get(k).substring(2, 7) + ": " + e.getMessage());
      }
    }
    return sets;
  }

  /** Bulletin A's columns of an IERS finals file. */
  static EarthOrientation orientation(Path file) throws IOException {
    return new EarthOrientation(
        Files.readAllLines(file).stream()
            .filter(line -> line.length() >= 68 && !line.substring(58, 68).isBlank())
            .map(
                line ->
                    new EarthOrientation.EopEntry(
                        Instant.EPOCH.plus(
                            (long) number(line, 7, 15) - MJD_OF_1970, ChronoUnit.DAYS),
                        number(line, 58, 68),
                        toRadians(number(line, 18, 27) / 3600),
                        toRadians(number(line, 37, 46) / 3600)))
            .toList());
  }

  private static double number(String line, int from, int to) {
    return Double.parseDouble(line.substring(from, to));
  }
}
