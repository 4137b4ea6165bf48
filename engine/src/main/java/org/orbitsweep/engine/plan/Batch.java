package org.orbitsweep.engine.plan;

import java.util.List;
import java.util.Set;

/**
 * Designs that are run together. Their sites are all in the same places.
 *
 * @param writesTables false if only their figures are wanted
 * @param keptGroups the groups of sites whose figures are returned. A lone design returns all
 */
public record Batch(
    List<DesignProfile> designs, boolean writesTables, Set<String> keptGroups, Progress progress) {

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
