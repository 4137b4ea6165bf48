package org.orbitsweep.jobs.scenario.files;

import java.util.function.Supplier;

/** Sees each attempt to read a scenario or one of its files, in whichever thread makes it. */
@FunctionalInterface
public interface ReadObserver {
  ReadObserver NONE = (path, reading) -> reading.get();

  /**
   * Calls {@code reading} once, and passes on its bytes or its exception.
   *
   * @param path the path or URI of a file or of a folder of Parquet, which need not exist
   */
  byte[] observe(String path, Supplier<byte[]> reading);
}
