package org.orbitsweep.bench;

import java.util.function.Supplier;

/** A row of the table: some work, done by the product and by a peer. */
record Comparison(
    String key, String work, Supplier<Rate> product, String peerName, Supplier<Rate> peer) {

  /**
   * Whether a key on the command line selects this row: both passes and passes/tatc select
   * passes/tatc.
   */
  boolean answersTo(String word) {
    return key.equals(word) || key.startsWith(word + "/");
  }
}
