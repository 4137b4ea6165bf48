package org.orbitsweep.jobs.print;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes rows in one format. Every number that it is given is finite. */
interface RowFormatter {
  void add(List<@Nullable Object> cells) throws IOException;

  void finish() throws IOException;
}
