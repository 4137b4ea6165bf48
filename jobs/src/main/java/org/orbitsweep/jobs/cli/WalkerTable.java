package org.orbitsweep.jobs.cli;

import static java.lang.Math.toDegrees;

import java.util.List;
import java.util.Locale;
import org.orbitsweep.engine.study.walker.DeltaPattern;
import org.orbitsweep.engine.study.walker.WalkerDesign;
import org.orbitsweep.jobs.print.Heading;
import org.orbitsweep.jobs.print.Printer;

/** How {@code walker} shows designs: as rows, or in a sentence. The mask is in radians. */
final class WalkerTable {
  private static final List<Heading> HEADINGS =
      List.of(
          Heading.of("satellites"),
          Heading.of("planes"),
          Heading.of("phasing"),
          Heading.of("inclination_deg", 3),
          Heading.of("central_angle_deg", 3),
          Heading.of("min_separation_deg", 3),
          Heading.of("min_altitude_km", 1));

  private WalkerTable() {}

  static void print(FormatOption format, List<WalkerDesign> designs, double mask) {
    try (Printer printer = format.printer(HEADINGS)) {
      for (WalkerDesign design : designs) {
        printer.row(
            design.pattern().satellites(),
            design.pattern().planes(),
            design.pattern().phasing(),
            toDegrees(design.inclination()),
            toDegrees(design.centralAngle()),
            toDegrees(design.minSeparation()),
            design.minAltitude(mask) / 1e3);
      }
    }
  }

  /** Such as "14/7/4 at 53.980 deg, which covers from 2199.4 km". */
  static String inWords(WalkerDesign design, double mask) {
    return String.format(
        Locale.ROOT,
        "%s at %.3f deg, which covers from %.1f km",
        notation(design.pattern()),
        toDegrees(design.inclination()),
        design.minAltitude(mask) / 1e3);
  }

  /** Walker's T/P/F. */
  static String notation(DeltaPattern pattern) {
    return pattern.satellites() + "/" + pattern.planes() + "/" + pattern.phasing();
  }
}
