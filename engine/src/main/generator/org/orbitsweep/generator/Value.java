package org.orbitsweep.generator;

import java.util.List;
import java.util.Map;

/** What an expression of a formula comes to at build time. */
sealed interface Value permits Code, Value.Fields, Value.Elements {
  /** A record, which leaves only its fields in the generated source. */
  record Fields(Map<String, Value> byName) implements Value {}

  /**
   * An array made inside a loop over lanes, which leaves only its elements in the generated source.
   *
   * @param depth how many loops and branches of the generated source enclose the array's creation
   */
  record Elements(List<Code> values, int depth) implements Value {}
}
