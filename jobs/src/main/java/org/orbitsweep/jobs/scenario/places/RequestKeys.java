package org.orbitsweep.jobs.scenario.places;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orbitsweep.engine.model.RequestTerms;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.table.TableRow;
import org.orbitsweep.jobs.input.text.Typography;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Node;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;

/**
 * The keys of a site that make it a request for {@code tasking}. Beside a file, they fill its empty
 * cells.
 */
public final class RequestKeys {
  public static final Range IMAGING_SECONDS = new Range(0, 86_400, "Give it in seconds.");

  private static final Key<Double> IMAGING = Key.of("imaging_s", Types.number(IMAGING_SECONDS));
  private static final Key<Instant> NOT_BEFORE = Key.of("not_before", Types.TIME);
  private static final Key<Instant> NOT_AFTER = Key.of("not_after", Types.TIME);
  private static final Key<String> SENSOR = Key.of("sensor", Types.TEXT);
  static final Layout LAYOUT = Layout.of(IMAGING, NOT_BEFORE, NOT_AFTER, SENSOR);

  private final boolean hasTasking;
  private final List<RequestTerms> bySite = new ArrayList<>();
  private final Map<String, SourceLine> sensorsAsked = new LinkedHashMap<>();

  RequestKeys(boolean hasTasking) {
    this.hasTasking = hasTasking;
  }

  /** Without tasking, a file's columns of these names may mean anything, and are not read. */
  List<String> columnNames() {
    return hasTasking ? LAYOUT.names() : List.of();
  }

  /** The terms that an entry gives all its sites. */
  RequestTerms of(Section entry) {
    RequestTerms terms =
        new RequestTerms(
            entry.find(IMAGING).map(RequestKeys::micros).orElse(null),
            entry.find(NOT_BEFORE).orElse(null),
            entry.find(NOT_AFTER).orElse(null),
            entry.find(SENSOR).orElse(null));
    if (!hasTasking) {
      LAYOUT.keys().stream()
          .filter(entry::has)
          .findFirst()
          .ifPresent(
              key -> entry.warn(key, "counts only with tasking. Add tasking: {}, or remove it."));
    }
    return checked(terms, entry.place(NOT_AFTER), entry.place(SENSOR));
  }

  /** The terms of a file's row. */
  RequestTerms of(TableRow row, RequestTerms ofEntry) {
    if (!hasTasking) {
      return ofEntry;
    }
    RequestTerms terms =
        new RequestTerms(
            row.text(IMAGING.name())
                .map(cell -> micros(row.number(IMAGING.name(), IMAGING_SECONDS)))
                .orElse(ofEntry.imagingMicros()),
            time(row, NOT_BEFORE).orElse(ofEntry.notBefore()),
            time(row, NOT_AFTER).orElse(ofEntry.notAfter()),
            row.text(SENSOR.name()).map(Typography::tidy).orElse(ofEntry.sensor()));
    return terms.equals(ofEntry) ? ofEntry : checked(terms, row.place(), row.place());
  }

  /** Gives some terms to the sites that have been listed since the last call. */
  void assign(RequestTerms terms, int siteCount) {
    while (hasTasking && bySite.size() < siteCount) {
      bySite.add(terms);
    }
  }

  /** By site, or empty without tasking. */
  List<RequestTerms> bySite() {
    return List.copyOf(bySite);
  }

  /** The name of each sensor that a site asks for, and where it is first asked for. */
  Map<String, SourceLine> sensorsAsked() {
    return sensorsAsked;
  }

  private RequestTerms checked(RequestTerms terms, SourceLine ofDeadline, SourceLine ofSensor) {
    Instant start = terms.notBefore();
    Instant deadline = terms.notAfter();
    if (start != null && deadline != null && deadline.isBefore(start)) {
      throw ofDeadline.error(
          "not_after %s is before not_before, %s. Swap them, or correct the date."
              .formatted(deadline, start));
    }
    if (terms.sensor() != null) {
      sensorsAsked.putIfAbsent(terms.sensor(), ofSensor);
    }
    return terms;
  }

  private static Optional<Instant> time(TableRow row, Key<Instant> key) {
    return row.text(key.name())
        .map(cell -> key.type().read(key.name(), new Node.Scalar(cell, row.place())));
  }

  private static long micros(double seconds) {
    return Math.round(seconds * 1e6);
  }
}
