package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Records the changes to a draft, so that they can be undone, and keeps the draft's totals. */
final class Journal {
  /** A state to return to. */
  record Mark(int entries, double weight, double busyMicros) {}

  private static final class Entry {
    final Booking saved = Booking.blank();
    Booking booking = saved;
    @Nullable CollectTimeline timeline;
  }

  /** The weight of the booked requests. */
  double weight;

  /** The time spent on turning, settling and imaging. Only its change in a move has a meaning. */
  double busyMicros;

  private Entry[] entries = new Entry[0];
  private int size;
  private long serials;

  long nextSerial() {
    return ++serials;
  }

  Mark mark() {
    return new Mark(size, weight, busyMicros);
  }

  /** Comes before each change to a booking that is on a timeline, or is about to join it. */
  void save(CollectTimeline timeline, Booking booking) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size + 16);
      for (int k = size; k < entries.length; k++) {
        entries[k] = new Entry();
      }
    }
    Entry entry = entries[size++];
    entry.timeline = timeline;
    entry.booking = booking;
    entry.saved.copy(booking);
  }

  void undoTo(Mark mark) {
    while (size > mark.entries()) {
      Entry entry = entries[--size];
      Objects.requireNonNull(entry.timeline).restore(entry.booking, entry.saved);
    }
    weight = mark.weight();
    busyMicros = mark.busyMicros();
  }

  /** Makes the changes final, and shows each booking that has joined or left a timeline. */
  void commit(Consumer<Booking> moved) {
    for (int k = 0; k < size; k++) {
      if (entries[k].saved.isBooked() != entries[k].booking.isBooked()) {
        moved.accept(entries[k].booking);
      }
    }
    size = 0;
  }
}
