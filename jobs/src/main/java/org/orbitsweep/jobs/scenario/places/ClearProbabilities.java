package org.orbitsweep.jobs.scenario.places;

import java.util.Arrays;
import java.util.Optional;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.table.TableRow;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Node;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;
import org.orbitsweep.jobs.scenario.schema.ValueType;

/** Gathers the key and the column {@code clear_probability} of the sites, or of the stations. */
final class ClearProbabilities {
  private static final String NAME = "clear_probability";
  private static final String CURE = "Give a probability and not per cent, so 0.35 for 35%.";
  private static final Range RANGE = new Range(0, 1, CURE);
  private static final ValueType<Double> NUMBER = Types.number(RANGE);

  static final Key<Double> KEY =
      Key.of(NAME, ((ValueType<Double>) ClearProbabilities::read).withSchema(NUMBER.schema()));

  /** By id, with NaN where none is given. Empty while none is given at all. */
  private double[] values = new double[0];

  private static Double read(String key, Node node) {
    if (node instanceof Node.Scalar scalar) {
      refusePerCent(scalar.text(), node.place());
    }
    return NUMBER.read(key, node);
  }

  private static void refusePerCent(String text, SourceLine place) {
    if (text.contains("%")) {
      throw place.error(NAME + " " + BadInput.quote(text) + " is in per cent. " + CURE);
    }
  }

  /** Takes the value in a place's row of a file, if it has one. */
  void addRow(int id, TableRow row) {
    Optional<String> cell = row.text(NAME);
    if (cell.isPresent()) {
      refusePerCent(cell.get(), row.place());
      reserve(id + 1);
      values[id] = row.number(NAME, RANGE);
    }
  }

  /**
   * Gives an entry's value, if it has one, to those of the places in [first, end) that have none.
   */
  void addEntry(Section entry, int first, int end) {
    if (entry.has(KEY)) {
      double value = entry.get(KEY);
      reserve(end);
      for (int id = first; id < end; id++) {
        values[id] = Double.isNaN(values[id]) ? value : values[id];
      }
    }
  }

  private void reserve(int places) {
    int before = values.length;
    if (before < places) {
      values = Arrays.copyOf(values, Math.max(places, 2 * before));
      Arrays.fill(values, before, values.length, Double.NaN);
    }
  }

  /** By id, with the default of 1. Empty if none was given. */
  double[] byId(int places) {
    if (values.length == 0) {
      return values;
    }
    reserve(places);
    return Arrays.stream(values, 0, places).map(value -> Double.isNaN(value) ? 1 : value).toArray();
  }
}
