package org.orbitsweep.jobs.scenario.outputs;

import java.util.BitSet;
import java.util.List;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.coincidence.CoincidenceAnalysis;
import org.orbitsweep.engine.analysis.coincidence.CoincidenceViews;
import org.orbitsweep.engine.model.Constellation;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Spelling;
import org.orbitsweep.jobs.scenario.schema.Types;

/**
 * The section {@code coincidence} and the output {@code coincidences}. The section alone gives the
 * figures.
 */
final class CoincidenceKeys implements AnalysisKeys {
  static final String COINCIDENCES = "coincidences";

  private static final Key<List<String>> BETWEEN = Key.of("between", Types.listOf(Types.TEXT));
  private static final Key<Double> WITHIN =
      Key.of("within_s", Types.number(new Range(0, 1e9, "Give it in seconds.")));
  static final Key<Section> SECTION = Key.of("coincidence", Layout.of(BETWEEN, WITHIN));

  @Override
  public List<String> outputs() {
    return List.of(COINCIDENCES);
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(SECTION);
  }

  @Override
  public List<Analysis> read(AnalysisRequest request) {
    Section root = request.root();
    if (!root.has(SECTION)) {
      request.refuseIfWanted(
          outputs(),
          "the key coincidence",
          "Name two entries of satellites, as in coincidence: {between: [camera, radar], within_s: 900}.");
      return List.of();
    }
    if (request.design().siteCount() == 0) {
      throw root.error(
          SECTION,
          "compares passes over sites, and the scenario has none. Add some, or remove it.");
    }
    Section section = root.get(SECTION);
    List<String> names = section.get(BETWEEN);
    if (names.size() != 2) {
      throw section.error(
          BETWEEN,
          "has "
              + names.size()
              + (names.size() == 1 ? " name" : " names")
              + ". Give those of two entries of satellites, or one name twice to pair that entry's own satellites.");
    }
    Constellation constellation = request.design().constellation();
    BitSet first = satellitesOf(names.get(0), section, constellation);
    BitSet other = satellitesOf(names.get(1), section, constellation);
    if (first.equals(other) && first.cardinality() == 1) {
      throw section.error(
          BETWEEN,
          "has "
              + BadInput.quote(names.get(0))
              + " twice, which is one satellite, and a coincidence needs two. Name another entry too.");
    }
    return List.of(
        new CoincidenceAnalysis(
            first, other, Math.round(section.get(WITHIN) * 1e6), request.wants(COINCIDENCES)));
  }

  /** The ids of the satellites of all entries that have a name. */
  private static BitSet satellitesOf(String name, Section section, Constellation constellation) {
    BitSet ids = new BitSet();
    for (Constellation.Entry entry : constellation.entries()) {
      if (entry.name().equals(name)) {
        ids.set(entry.first(), entry.end());
      }
    }
    if (ids.isEmpty()) {
      throw section.error(
          BETWEEN, "has " + BadInput.quote(name) + ", " + whyEmpty(name, constellation));
    }
    return ids;
  }

  private static String whyEmpty(String name, Constellation constellation) {
    List<String> known =
        constellation.entries().stream()
            .map(Constellation.Entry::name)
            .filter(each -> !each.isEmpty())
            .distinct()
            .toList();
    if (known.contains(name)) {
      return "all of whose satellites belong to an earlier entry that lists them too. Use select to give each entry its own.";
    }
    return "which is the name of no entry of satellites. "
        + (known.isEmpty() ? "Give each of the two entries a name." : Spelling.advice(name, known));
  }

  @Override
  public Offer offer() {
    return Offer.of(
            "the key coincidence", new CoincidenceAnalysis(new BitSet(), new BitSet(), 0, true))
        .shownBy(CoincidenceViews.ALL);
  }
}
