package org.orbitsweep.jobs.export;

import java.util.List;
import java.util.function.Function;

/**
 * The rows that a user wants. An empty list stands for all. A site, satellite or station is a name
 * or an id.
 */
public record RowFilter(
    List<Integer> designs, List<String> sites, List<String> satellites, List<String> stations) {
  List<String> of(Subject subject) {
    return switch (subject) {
      case SATELLITE -> satellites;
      case SITE -> sites;
      case STATION -> stations;
    };
  }

  /** A filter for the same designs that restricts only the given subjects. */
  RowFilter only(Subject... subjects) {
    Function<Subject, List<String>> kept =
        subject -> List.of(subjects).contains(subject) ? of(subject) : List.of();
    return new RowFilter(
        designs,
        kept.apply(Subject.SITE),
        kept.apply(Subject.SATELLITE),
        kept.apply(Subject.STATION));
  }
}
