package org.orbitsweep.engine.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.orbitsweep.engine.model.SiteCatalogue;
import org.orbitsweep.engine.statistics.DurationHistogram;
import org.orbitsweep.engine.table.FigureValues;

/**
 * Totals that gather a row for each site, or for each satellite, into figures: for the whole
 * design, and for each group of sites. A subclass lists its {@link Statistic}s in a method and not
 * in a field, because totals are serialized between tasks and the statistics hold lambdas.
 */
public abstract class RowTotals<R> implements Totals {
  private static final int NO_GROUP = SiteCatalogue.NO_GROUP;

  private final Map<Integer, Tally[]> talliesByGroup = new TreeMap<>();

  private final Map<Integer, DurationHistogram> pooled = new HashMap<>();

  protected abstract List<Statistic<R>> statistics();

  /** Adds the row of a site. */
  public final void add(R row, SiteCatalogue sites, int siteId) {
    add(row, sites.sites().weight()[siteId], sites.groupOfSite()[siteId]);
  }

  /** Adds a row that has the weight 1 and no group. */
  public final void addUnweighted(R row) {
    add(row, 1, NO_GROUP);
  }

  private void add(R row, double weight, int group) {
    List<Statistic<R>> statistics = statistics();
    Tally[] tallies = talliesOf(group);
    for (int k = 0; k < tallies.length; k++) {
      tallies[k].add(statistics.get(k), row, weight);
    }
  }

  /** A group's histogram for the one statistic of pooled percentiles, which the caller fills. */
  public final DurationHistogram histogram(Statistic<R> statistic, int group) {
    return pooled.computeIfAbsent(
        group, unused -> talliesOf(group)[statistics().indexOf(statistic)].histogram());
  }

  private Tally[] talliesOf(int group) {
    return talliesByGroup.computeIfAbsent(group, unused -> emptyTallies());
  }

  private Tally[] emptyTallies() {
    Tally[] tallies = new Tally[statistics().size()];
    Arrays.setAll(tallies, k -> new Tally());
    return tallies;
  }

  @Override
  public final void add(Totals other) {
    ((RowTotals<?>) other)
        .talliesByGroup.forEach((group, tallies) -> merge(tallies, talliesOf(group)));
  }

  private static void merge(Tally[] from, Tally[] into) {
    for (int k = 0; k < into.length; k++) {
      into[k].add(from[k]);
    }
  }

  @Override
  public void conclude(DesignCase designCase, Findings findings) {
    Tally[] whole = talliesOf(NO_GROUP);
    List<String> names = designCase.design().sites().groupNames();
    talliesByGroup.forEach(
        (group, tallies) -> {
          if (group != NO_GROUP) {
            conclude(tallies, findings.group(names.get(group)));
            merge(tallies, whole);
          }
        });
    conclude(whole, findings.whole());
  }

  private void conclude(Tally[] tallies, FigureValues values) {
    for (int k = 0; k < tallies.length; k++) {
      tallies[k].conclude(statistics().get(k), values);
    }
  }
}
