package org.orbitsweep.engine.study;

import java.io.Serializable;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.table.FigureColumns;
import org.orbitsweep.engine.table.FigureValues;
import org.orbitsweep.engine.table.Figures;

/** The trials of one task, in columns. Its rows are in the order in which they were added. */
public final class TrialBlock implements Serializable {
  private final int[] ids;
  private final FigureColumns whole;
  private final Map<String, FigureColumns> groups = new HashMap<>();
  private final Map<Integer, String> errorsByRow = new HashMap<>();
  private final BitSet pruned = new BitSet();
  private int size;

  /** Takes the groups of sites whose figures are kept. */
  public TrialBlock(int capacity, Set<String> keptGroups) {
    ids = new int[capacity];
    whole = new FigureColumns(capacity);
    keptGroups.forEach(name -> groups.put(name, new FigureColumns(capacity)));
  }

  public void addFinished(int id, DesignFigures figures) {
    whole.set(size, figures.whole());
    groups.forEach(
        (name, columns) ->
            columns.set(size, figures.groups().getOrDefault(name, new FigureValues())));
    ids[size++] = id;
  }

  /** Takes the figures that need no simulation. */
  public void addPruned(int id, FigureValues known) {
    whole.set(size, known);
    pruned.set(size);
    ids[size++] = id;
  }

  public void addImpossible(int id, String reason) {
    errorsByRow.put(size, reason);
    ids[size++] = id;
  }

  public int size() {
    return size;
  }

  public int id(int row) {
    return ids[row];
  }

  Trial trial(int row, Candidate candidate) {
    Map<String, Figures> ofGroups = groups.isEmpty() ? Map.of() : groupsOf(row);
    String error = errorsByRow.isEmpty() ? "" : errorsByRow.getOrDefault(row, "");
    return new Trial(candidate, whole.row(row), ofGroups, error, null, pruned.get(row));
  }

  private Map<String, Figures> groupsOf(int row) {
    Map<String, Figures> byName = new HashMap<>();
    groups.forEach((name, columns) -> byName.put(name, columns.row(row)));
    return byName;
  }
}
