package org.orbitsweep.jobs.print;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One format's way with rows, whose numbers are all finite. */
interface RowFormatter {
  void add(List<@Nullable Object> cells) throws IOException;

  void finish() throws IOException;
}
