package org.orbitsweep.engine.plan;

import java.util.List;
import java.util.Set;

/**
 * Designs that are run together. Their sites are all in the same places.
 *
 * @param writesTables false if only their figures are wanted
 * @param keptGroups the groups of sites whose figures are returned. A lone design returns all
 * @param stage how far the study is, for whoever shows its progress
 */
public record Batch(
    List<DesignProfile> designs, boolean writesTables, Set<String> keptGroups, Stage stage) {
  /**
   * The share of a study that is done before a batch and after it.
   *
   * @param note a few words on what is under way, or ""
   */
  public record Stage(double from, double to, String note) {
    public static final Stage WHOLE = new Stage(0, 1, "");
  }
}
