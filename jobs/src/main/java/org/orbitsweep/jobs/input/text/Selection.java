package org.orbitsweep.jobs.input.text;

import java.util.BitSet;
import java.util.List;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;

/**
 * The terms of a {@code select}, which keeps some of a file's satellites, sites or polygons. A
 * selection remembers which terms have matched, so each reading of a file needs a new selection.
 */
public final class Selection {
  private record SelectTerm(String text, Glob glob, String identifier) {}

  private final List<SelectTerm> terms;
  private final SourceLine place;
  private final BitSet matched = new BitSet();
  private String firstName = "";

  /** Creates a selection from its terms, and the place at which they are written. */
  public Selection(List<String> terms, SourceLine place) {
    this.terms =
        terms.stream()
            .map(
                text -> new SelectTerm(text, new Glob(text), text.replaceFirst("^0+(?=\\d+$)", "")))
            .toList();
    this.place = place;
  }

  public List<String> terms() {
    return terms.stream().map(SelectTerm::text).toList();
  }

  public SourceLine place() {
    return place;
  }

  /** Whether any term, as a glob, matches a name. */
  public boolean matches(String name) {
    return matches(name, List.of());
  }

  /**
   * Whether any term matches a name as a glob, or is one of some identifiers.
   *
   * @param identifiers such as a catalogue number, without leading zeros
   */
  public boolean matches(String name, List<String> identifiers) {
    if (firstName.isEmpty()) {
      firstName = name;
    }
    boolean any = false;
    for (int k = 0; k < terms.size(); k++) {
      if (identifiers.contains(terms.get(k).identifier()) || terms.get(k).glob().test(name)) {
        matched.set(k);
        any = true;
      }
    }
    return any;
  }

  /**
   * Refuses a term that has matched nothing, once the whole file has been offered.
   *
   * @param compared what the terms were compared with, such as "name"
   */
  public void requireEveryTermMatched(String compared, String file) {
    int unmatched = matched.nextClearBit(0);
    if (unmatched == terms.size()) {
      return;
    }
    String term = terms.get(unmatched).text();
    throw place.error(
        "select "
            + term
            + " matches no "
            + compared
            + " in "
            + file
            + (firstName.isEmpty() ? "" : ", whose first is " + BadInput.quote(firstName))
            + (term.contains(",")
                ? ". To give several, put them in [ ]."
                : ". Mind the case, and use * for any text."));
  }
}
