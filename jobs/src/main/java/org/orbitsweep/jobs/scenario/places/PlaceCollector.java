package org.orbitsweep.jobs.scenario.places;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.model.SiteCatalogue;
import org.orbitsweep.engine.visibility.Horizon;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.sites.Site;
import org.orbitsweep.jobs.input.table.TableRow;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Section;

/** Gathers the sites, or the stations, of a scenario's entries into a catalogue. */
final class PlaceCollector {
  private final String kind;
  private final int limit;
  private final Sites.Builder sites = new Sites.Builder();
  private final List<String> names = new ArrayList<>();
  private final Map<Integer, Horizon> horizons = new HashMap<>();
  private final ClearProbabilities clearProbabilities = new ClearProbabilities();
  private final IntStream.Builder groupOfSite = IntStream.builder();

  /** Creates a collector of at most {@code limit} places, which messages call a {@code kind}. */
  PlaceCollector(String kind, int limit) {
    this.kind = kind;
    this.limit = limit;
  }

  int size() {
    return names.size();
  }

  int room() {
    return limit - size();
  }

  void requireRoom(Section entry, Key<?> source) {
    if (room() == 0) {
      throw overLimit(entry, source);
    }
  }

  BadInput overLimit(Section entry, Key<?> source) {
    return entry.error(
        source, "takes the " + kind + " over the limit of " + limit + ". Use fewer.");
  }

  void add(Site site, int group) {
    sites.add(site.latDeg(), site.lonDeg(), site.heightM(), site.weight(), site.maskDeg());
    names.add(Objects.requireNonNullElse(site.name(), ""));
    groupOfSite.add(group);
  }

  void addClearProbabilityOfLast(TableRow row) {
    clearProbabilities.addRow(size() - 1, row);
  }

  void addHorizonOfLast(Horizon horizon) {
    horizons.put(size() - 1, horizon);
  }

  /**
   * Gives the entry's horizon and clear probability, if any, to each of the entry's places that has
   * none of its own.
   */
  void finishEntry(Section entry, int first, Inputs inputs) {
    clearProbabilities.addEntry(entry, first, size());
    if (entry.has(HorizonKeys.HORIZON)) {
      Horizon horizon = HorizonKeys.read(entry, inputs);
      IntStream.range(first, size()).forEach(site -> horizons.putIfAbsent(site, horizon));
    }
  }

  SiteCatalogue build(List<String> groupNames) {
    return new SiteCatalogue(
            sites.build(), names, horizons, groupNames, groupOfSite.build().toArray())
        .withClearProbabilities(clearProbabilities.byId(size()));
  }
}
