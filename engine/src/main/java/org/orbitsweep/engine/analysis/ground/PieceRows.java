package org.orbitsweep.engine.analysis.ground;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.orbitsweep.engine.access.LineOfSight;
import org.orbitsweep.engine.access.Pointing;
import org.orbitsweep.engine.analysis.ground.contacts.ContactWalk;
import org.orbitsweep.engine.analysis.ground.contacts.Contacts;
import org.orbitsweep.engine.analysis.passes.PassGeometry;
import org.orbitsweep.engine.analysis.passes.PassRows;
import org.orbitsweep.engine.interval.Roots;

/**
 * Writes the rows of contacts that are cut into pieces. The pass search knows only whole contacts,
 * so each piece's peak and azimuths are found here, from its stretches.
 */
final class PieceRows implements ContactWalk.Visitor {
  /** An arc is a small part of an orbit, so no two culminations lie within this share of it. */
  private static final int PARTS_OF_A_STRETCH = 4;

  private final Contacts pieces;
  private final PassRows rows;

  /** The pieces that have begun, each as far as it has been followed. */
  private final Map<Integer, PassGeometry> underWay = new HashMap<>();

  PieceRows(Contacts pieces, PassRows rows) {
    this.pieces = pieces;
    this.rows = rows;
  }

  @Override
  public void visit(int piece, LineOfSight sight, long from, long to) {
    PassGeometry.Sighting first = sighting(sight, from);
    PassGeometry.Sighting last = sighting(sight, to);
    PassGeometry earlier = underWay.remove(piece);
    PassGeometry.Sighting peak = higher(earlier == null ? first : earlier.peak(), last);
    double part = (to - from) / 1e6 / PARTS_OF_A_STRETCH;
    DoubleUnaryOperator climb = time -> climb(sight.pointing(time));
    for (int k = 0; k < PARTS_OF_A_STRETCH; k++) {
      double start = from / 1e6 + k * part;
      if (climb.applyAsDouble(start) > 0 && climb.applyAsDouble(start + part) <= 0) {
        peak =
            higher(
                peak, sighting(sight, Math.round(Roots.between(climb, start, start + part) * 1e6)));
      }
    }
    PassGeometry geometry = new PassGeometry(earlier == null ? first : earlier.start(), peak, last);
    if (to == pieces.end(piece)) {
      rows.write(pieces.satellite(piece), pieces.station(piece), geometry);
    } else {
      underWay.put(piece, geometry);
    }
  }

  /** It has the sign of the elevation's rate, and unlike that rate is smooth at the zenith. */
  private static double climb(Pointing pointing) {
    return pointing.h1() * pointing.range() - pointing.h() * pointing.rangeRate();
  }

  private static PassGeometry.Sighting sighting(LineOfSight sight, long micros) {
    double time = micros / 1e6;
    return new PassGeometry.Sighting(micros, sight.east(time), sight.north(time), sight.up(time));
  }

  private static PassGeometry.Sighting higher(
      PassGeometry.Sighting one, PassGeometry.Sighting other) {
    return other.up() * one.range() > one.up() * other.range() ? other : one;
  }
}
