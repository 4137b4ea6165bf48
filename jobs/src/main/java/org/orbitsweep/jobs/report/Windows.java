package org.orbitsweep.jobs.report;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.orbitsweep.jobs.commit.ResultFolder;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.Durations;
import org.orbitsweep.jobs.input.text.Timestamps;
import org.orbitsweep.jobs.results.StoredManifest;

/** The designs' windows, from the scenario's keys and the values of a sweep's parameters. */
final class Windows {
  private static final SourceLine PLACE = new SourceLine(ResultFolder.MANIFEST, 1);

  private Windows() {}

  /** Each design's start and end, in Unix seconds. */
  static Map<Integer, List<Double>> of(
      StoredManifest manifest, SummaryRows summary, List<Integer> designs) {
    Map<Integer, List<Double>> windows = new TreeMap<>();
    for (int design : designs) {
      UnaryOperator<String> valueOf =
          key -> {
            String text = manifest.text("scenario", key);
            return text.startsWith("$")
                ? String.valueOf(summary.value(design, text.substring(1)))
                : text;
          };
      try {
        Instant start = Timestamps.parse("start", valueOf.apply("start"), PLACE);
        Instant end =
            valueOf.apply("duration").isEmpty()
                ? Timestamps.parse("end", valueOf.apply("end"), PLACE)
                : start.plus(Durations.parse("duration", valueOf.apply("duration"), PLACE));
        windows.put(design, List.of(start.toEpochMilli() / 1e3, end.toEpochMilli() / 1e3));
      } catch (BadInput unreadable) {
        // The page then takes the span of the rows that it draws.
        windows.remove(design);
      }
    }
    return windows;
  }
}
