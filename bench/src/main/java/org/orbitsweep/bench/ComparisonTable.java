package org.orbitsweep.bench;

import java.util.ArrayList;
import java.util.List;

/** The table in Markdown, and under it how well the peers' answers agree. */
final class ComparisonTable {
  private final List<String> rows = new ArrayList<>();
  private final List<String> findings = new ArrayList<>();
  private boolean agreed = true;
  private List<String> above = List.of("", "");

  /** Takes the row's measurements. */
  void add(Comparison row) {
    String product = "";
    String peer;
    String ratio = "";
    try {
      Rate ours = row.product().get();
      product = ours.toString();
      Rate theirs = row.peer().get();
      peer = theirs.toString();
      ratio = Rate.round(ours.median() / theirs.median()) + " ×";
    } catch (NotMeasurableException e) {
      peer = "not measured: " + String.valueOf(e.getMessage()).replace("|", "\\|");
    }
    // Each figure stands once, so a side that is the same as in the row above is left blank.
    List<String> sides = List.of(row.work() + " | " + product, row.peerName() + " | " + peer);
    String left = sides.get(0).equals(above.get(0)) ? " | " : sides.get(0);
    String right = sides.get(1).equals(above.get(1)) ? " | " : sides.get(1);
    rows.add("| " + String.join(" | ", left, right, ratio) + " |\n");
    above = sides;
  }

  void check(String subject, Agreement agreement) {
    agreed &= agreement.holds();
    findings.add(
        "- " + subject + (agreement.holds() ? ": " : " DISAGREES: ") + agreement.finding() + ".\n");
  }

  boolean allAgree() {
    return agreed;
  }

  @Override
  public String toString() {
    return "| work | Orbitsweep | beside | its figure | ratio |\n| --- | --- | --- | --- | --- |\n"
        + String.join("", rows)
        + (findings.isEmpty() ? "" : "\n" + String.join("", findings));
  }
}
