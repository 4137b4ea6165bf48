package org.orbitsweep.jobs.export;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sorts any number of rows in bounded memory, by merging sorted runs from temporary files. */
final class ExternalSort implements Closeable {
  /** A cell takes about 30 bytes, so a run fills no more than an eighth of the heap. */
  static final int RUN_CELLS = (int) Math.min(4_000_000, Runtime.getRuntime().maxMemory() / 240);

  /** This many sorted files of the same level are merged at once, which bounds the open files. */
  private static final int FAN_IN = 64;

  /** A sorted file, and how many merges have made it. */
  private record SortedRun(SpilledRows rows, int level) {}

  private record Head(List<@Nullable Object> row, SpilledRows rest) {}

  private interface SortedRowConsumer {
    void accept(List<@Nullable Object> row) throws IOException;
  }

  private final Comparator<List<@Nullable Object>> order;
  private final int runCells;
  private final List<List<@Nullable Object>> held = new ArrayList<>();
  private final List<SortedRun> runs = new ArrayList<>();

  ExternalSort(Comparator<List<@Nullable Object>> order, int runCells) {
    this.order = order;
    this.runCells = runCells;
  }

  void add(List<@Nullable Object> row) {
    held.add(row);
    if ((long) held.size() * row.size() >= runCells) {
      try {
        spill();
      } catch (IOException e) {
        // The cause is left out, since the command would report only that and lose this message.
        throw new UncheckedIOException(
            new IOException(
                "the sort cannot write to "
                    + System.getProperty("java.io.tmpdir")
                    + " ("
                    + e.getMessage()
                    + "). Free some space, or name another folder with ORBITSWEEP_JAVA_OPTS=-Djava.io.tmpdir=FOLDER"));
      }
    }
  }

  /** Gives every row that was added, in order. Call this method only once. */
  void forEach(Consumer<List<@Nullable Object>> rows) throws IOException {
    if (runs.isEmpty()) {
      held.sort(order);
      held.forEach(rows);
    } else {
      spill();
      merge(runs, rows::accept);
    }
  }

  private void spill() throws IOException {
    held.sort(order);
    SpilledRows file = new SpilledRows();
    runs.add(new SortedRun(file, 0));
    for (List<@Nullable Object> row : held) {
      file.write(row);
    }
    held.clear();
    // The runs are listed from the most merged to the least, so the last few all have one
    // level if the first and the last of them do.
    while (runs.size() >= FAN_IN
        && runs.get(runs.size() - FAN_IN).level() == runs.get(runs.size() - 1).level()) {
      SortedRun merged = new SortedRun(new SpilledRows(), runs.get(runs.size() - 1).level() + 1);
      runs.add(merged);
      merge(runs.subList(runs.size() - 1 - FAN_IN, runs.size() - 1), merged.rows()::write);
    }
  }

  /** Closes the sorted files, and empties their list. */
  private void merge(List<SortedRun> sources, SortedRowConsumer sink) throws IOException {
    PriorityQueue<Head> heads = new PriorityQueue<>(Comparator.comparing(Head::row, order));
    for (SortedRun source : sources) {
      advance(source.rows(), heads);
    }
    while (!heads.isEmpty()) {
      Head least = heads.remove();
      sink.accept(least.row());
      advance(least.rest(), heads);
    }
    sources.clear();
  }

  private static void advance(SpilledRows source, PriorityQueue<Head> heads) throws IOException {
    List<@Nullable Object> row = source.read();
    if (row == null) {
      source.close();
    } else {
      heads.add(new Head(row, source));
    }
  }

  @Override
  public void close() throws IOException {
    for (SortedRun run : runs) {
      run.rows().close();
    }
  }
}
