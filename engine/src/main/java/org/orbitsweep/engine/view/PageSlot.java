package org.orbitsweep.engine.view;

import java.util.function.Predicate;

/**
 * Where and when the report shows a picture.
 *
 * @param section the id of a section of the page. The first picture in a section gives it its
 *     heading, and the headings of later pictures are subheadings
 * @param rank pictures are shown by rising rank. Sections are spaced by 10
 */
public record PageSlot(String section, String heading, int rank, Predicate<RunFacts> condition) {
  public static PageSlot of(String section, String heading, int rank) {
    return new PageSlot(section, heading, rank, run -> true);
  }

  public PageSlot when(Predicate<RunFacts> holds) {
    return new PageSlot(section, heading, rank, holds);
  }
}
