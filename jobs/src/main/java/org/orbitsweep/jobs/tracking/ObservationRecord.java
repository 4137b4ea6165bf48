package org.orbitsweep.jobs.tracking;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.geodesy.tracking.Measurement;
import org.orbitsweep.engine.geodesy.tracking.Observation;
import org.orbitsweep.engine.geodesy.tracking.PositionFix;
import org.orbitsweep.jobs.input.SourceLine;

/** An observation of a named satellite, and the line that it came from. */
public record ObservationRecord(String name, Observation observation, SourceLine place) {

  Instant time() {
    return observation.time();
  }

  /** The position in GCRF, for a method that needs a position from every row. */
  PositionFix fix(Environment environment) {
    Measurement measurement = Measurement.of(observation, environment);
    boolean ranged = measurement.quantities().contains(Measurement.Observable.RANGE);
    return new PositionFix(
        measurement.time(),
        measurement
            .position()
            .orElseThrow(
                () ->
                    place.error(
                        "the row has "
                            + (ranged ? "a range but no angles" : "angles but no range")
                            + ", so it fixes no position. Complete it, or use fit --method least-squares.")));
  }

  /** Makes one row of a range and of angles that a site took of one satellite at one time. */
  static List<ObservationRecord> joined(List<ObservationRecord> rows) {
    List<ObservationRecord> joined = new ArrayList<>();
    Map<List<Object>, Integer> halves = new HashMap<>();
    for (ObservationRecord row : rows) {
      if (row.observation() instanceof Observation.Topocentric look
          && look.range().isPresent() != look.angles().isPresent()) {
        boolean ranged = look.range().isPresent();
        Integer other = halves.remove(List.of(row.name(), look.time(), look.station(), !ranged));
        if (other != null) {
          joined.set(other, joined.get(other).with(look));
          continue;
        }
        halves.put(List.of(row.name(), look.time(), look.station(), ranged), joined.size());
      }
      joined.add(row);
    }
    return joined;
  }

  private ObservationRecord with(Observation.Topocentric other) {
    Observation.Topocentric own = (Observation.Topocentric) observation;
    OptionalDouble range = own.range().isPresent() ? own.range() : other.range();
    return new ObservationRecord(
        name,
        new Observation.Topocentric(time(), own.station(), range, own.angles().or(other::angles)),
        place);
  }
}
