package org.orbitsweep.jobs.input.earth;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.orbitsweep.engine.earth.GravityField;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.InputFile;

/**
 * A static gravity field in the ICGEM format (.gfc), up to degree {@link GravityField#MAX_DEGREE}.
 */
public final class IcgemFile {
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final String SI = "Give the Earth's, in SI units.";
  private static final Range GM = new Range(3.98e14, 3.99e14, SI);
  private static final Range RADIUS = new Range(6.3e6, 6.4e6, SI);
  private static final Range DEGREE = Range.of(0, 100_000);
  private static final Range COEFFICIENT =
      new Range(-1, 1, "Is it a field of the Earth's potential?");
  private static final Set<String> VARYING = Set.of("gfct", "trnd", "dot", "acos", "asin");

  private final InputFile file;
  private final Iterator<String> lines;
  private int line;
  private double gm;
  private double radius;
  private int maxDegree = -1;
  private boolean normalised = true;

  private IcgemFile(InputFile file) {
    this.file = file;
    this.lines = file.text().lines().iterator();
  }

  public static GravityField read(InputFile file) {
    IcgemFile reader = new IcgemFile(file);
    reader.readHeader();
    return reader.readTerms();
  }

  private void readHeader() {
    while (lines.hasNext()) {
      String[] words = nextWords();
      String key = words[0].toLowerCase(Locale.ROOT);
      if (key.startsWith("end_of_head")) {
        require(gm > 0, "earth_gravity_constant");
        require(radius > 0, "radius");
        require(maxDegree >= 0, "max_degree");
        return;
      }
      // The header may hold prose, in which these words are followed by no number.
      if (words.length > 1 && words[1].matches("[-+.\\d].*")) {
        switch (key) {
          case "earth_gravity_constant", "gravity_constant" -> gm = number(GM, key, words[1]);
          case "radius" -> radius = number(RADIUS, key, words[1]);
          case "max_degree" -> maxDegree = whole(DEGREE, key, words[1]);
          default -> {}
        }
      } else if (words.length > 1 && key.equals("norm")) {
        normalised = !words[1].toLowerCase(Locale.ROOT).startsWith("unnormal");
      }
    }
    throw file.place(1)
        .error("there is no line end_of_head. Give a gravity field in the ICGEM format (.gfc).");
  }

  private void require(boolean found, String key) {
    if (!found) {
      throw place().error("the header ends without " + key + ". Add it.");
    }
  }

  private GravityField readTerms() {
    int degree = Math.min(maxDegree, GravityField.MAX_DEGREE);
    double[][] cosines = triangle(degree);
    double[][] sines = triangle(degree);
    while (lines.hasNext()) {
      String[] words = nextWords();
      if (words[0].isEmpty() || words[0].startsWith("#")) {
        continue;
      }
      checkTerm(words);
      int n = whole(Range.of(0, maxDegree), "the degree", words[1]);
      int m = whole(Range.of(0, n), "the order", words[2]);
      if (n <= degree) {
        if (!Double.isNaN(cosines[n][m])) {
          throw place().error("degree " + n + " and order " + m + " are given twice. Keep one.");
        }
        double scale = normalised ? 1 : normaliser(n, m);
        cosines[n][m] = scale * number(COEFFICIENT, "C", words[3]);
        sines[n][m] = scale * number(COEFFICIENT, "S", words[4]);
      }
    }
    fillGaps(cosines, sines);
    return new GravityField(gm, radius, cosines, sines);
  }

  private void checkTerm(String[] words) {
    String key = words[0].toLowerCase(Locale.ROOT);
    if (VARYING.contains(key)) {
      throw place()
          .error(key + " is a term that varies in time. Use a static field, such as EGM2008.");
    }
    if (!key.equals("gfc") || words.length < 5) {
      throw place()
          .error(
              BadInput.quote(String.join(" ", words))
                  + " is not a term. Write: gfc degree order C S.");
    }
  }

  /**
   * Sets omitted coefficients to zero, as the format prescribes. A whole degree that is missing
   * means a truncated file.
   */
  private void fillGaps(double[][] cosines, double[][] sines) {
    for (int n = 0; n < cosines.length; n++) {
      if (n >= 2 && Arrays.stream(cosines[n]).allMatch(Double::isNaN)) {
        throw place()
            .error(
                "there is no term of degree "
                    + n
                    + ", though max_degree is "
                    + maxDegree
                    + ". Is the file cut short?");
      }
      for (int m = 0; m <= n; m++) {
        if (Double.isNaN(cosines[n][m])) {
          cosines[n][m] = 0;
          sines[n][m] = 0;
        }
      }
    }
  }

  private static double[][] triangle(int degree) {
    double[][] rows = new double[degree + 1][];
    for (int n = 0; n <= degree; n++) {
      rows[n] = new double[n + 1];
      Arrays.fill(rows[n], Double.NaN);
    }
    return rows;
  }

  private double normaliser(int n, int m) {
    double factor = 1 / Math.sqrt((m == 0 ? 1 : 2) * (2 * n + 1));
    for (int k = n - m + 1; k <= n + m; k++) {
      factor *= Math.sqrt(k);
    }
    if (Double.isInfinite(factor)) {
      throw place().error("degree " + n + " is too high for an unnormalized field. Normalise it.");
    }
    return factor;
  }

  private double number(Range range, String name, String text) {
    // Fortran writes its exponents with a D.
    return range.parse(name, text.replace('D', 'e').replace('d', 'e'), place());
  }

  private int whole(Range range, String name, String text) {
    double value = range.parse(name, text, place());
    if (value != Math.rint(value)) {
      throw place().error(name + " " + text + " is not a whole number. Correct it.");
    }
    return (int) value;
  }

  private String[] nextWords() {
    line++;
    return BLANKS.split(lines.next().strip(), -1);
  }

  private SourceLine place() {
    return file.place(line);
  }
}
