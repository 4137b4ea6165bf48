package org.orbitsweep.engine.plan;

import java.util.List;
import java.util.Set;

/**
 * Designs that are run together. Their sites are all in the same places.
 *
 * @param keptGroups the groups of sites whose figures are returned. A lone design returns all
 */
public record Batch(
    List<DesignProfile> designs, Wanted wanted, Set<String> keptGroups, Progress progress) {
  /** What the designs are run for. */
  public enum Wanted {
    FIGURES,
    /** Their figures are known already, and those that are returned may be incomplete. */
    TABLES,
    BOTH
  }

  public boolean writesTables() {
    return wanted != Wanted.FIGURES;
  }

  /**
   * The share of a study that is done before a batch and after it, for the progress bar.
   *
   * @param note a few words on what is under way, or ""
   * @param isUneven whether the study's rate of progress says little of its time left
   */
  public record Progress(double from, double to, String note, boolean isUneven) {
    public static final Progress WHOLE = new Progress(0, 1, "");

    public Progress(double from, double to, String note) {
      this(from, to, note, false);
    }
  }
}
