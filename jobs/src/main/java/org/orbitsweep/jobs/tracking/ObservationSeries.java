package org.orbitsweep.jobs.tracking;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;

/** The rows of one satellite, in order of time. */
record ObservationSeries(String name, List<ObservationRecord> rows) {

  /** In the order in which the names first appear. */
  static List<ObservationSeries> of(List<ObservationRecord> sightings) {
    Map<String, List<ObservationRecord>> byName = new LinkedHashMap<>();
    sightings.forEach(
        row -> byName.computeIfAbsent(row.name(), name -> new ArrayList<>()).add(row));
    return byName.entrySet().stream()
        .map(
            own ->
                new ObservationSeries(
                    own.getKey(),
                    own.getValue().stream()
                        .sorted(Comparator.comparing(ObservationRecord::time))
                        .toList()))
        .toList();
  }

  Instant first() {
    return rows.get(0).time();
  }

  Instant last() {
    return rows.get(rows.size() - 1).time();
  }

  SourceLine place() {
    return rows.get(0).place();
  }

  /** The opening words of a message about this series. */
  String subject() {
    return BadInput.quote(name) + ": ";
  }

  /** The epoch that is asked for, or else the middle of the rows, to the microsecond. */
  Instant epoch(Optional<Instant> wanted) {
    Instant middle = first().plus(Duration.between(first(), last()).dividedBy(2));
    return wanted.orElse(middle).plusNanos(500).truncatedTo(ChronoUnit.MICROS);
  }

  /** Refuses rows, or an epoch, that span more time than the method allows. */
  void checkSpan(Instant epoch, Duration longest) {
    List<Instant> ends = List.of(first(), last(), epoch);
    if (Duration.between(Collections.min(ends), Collections.max(ends)).compareTo(longest) > 0) {
      throw place()
          .error(
              subject()
                  + "the rows, from "
                  + first()
                  + " to "
                  + last()
                  + ", and the epoch "
                  + epoch
                  + " span over the limit of "
                  + longest.toDays()
                  + " days. Check the times, or fit a part.");
    }
  }
}
