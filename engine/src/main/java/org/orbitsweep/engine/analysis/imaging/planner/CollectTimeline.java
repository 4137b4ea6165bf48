package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One satellite's collects in a draft, in order of time. Each starts as soon as it can, and every
 * slew has its time. The reservoirs are checked only on request.
 */
final class CollectTimeline {
  /**
   * A change shifts the collects around it for as far as they are back to back. Where one chance
   * spans more than so many, as from a geostationary orbit, a collect is pinned to stop the shift.
   */
  private static final int LONGEST_RUN = 48;

  final int satellite;
  final Slews slews;
  final Supplies supplies;

  private final RequestGroup group;
  private final Journal journal;
  private final WorkCount work;
  private final BookingIndex index;

  /** Before the first collect. It ends at 0. */
  private final Booking head = Booking.blank();

  private final Booking tail = Booking.blank();

  CollectTimeline(RequestGroup group, int satellite, Journal journal, WorkCount work) {
    this.group = group;
    this.satellite = satellite;
    this.journal = journal;
    this.work = work;
    slews = new Slews(group, satellite, work);
    tail.start = Long.MAX_VALUE / 2;
    tail.latestStart = tail.start;
    tail.previous = head;
    head.next = tail;

    int first = group.firstChance[satellite];
    int end = group.firstChance[satellite + 1];
    long window = group.problem.windowMicros();
    index = new BookingIndex(head, window, end - first);
    supplies = new Supplies(group, satellite, slews, index, work);
  }

  Booking first() {
    return head.next;
  }

  /** The last collect, or else the head. */
  Booking last() {
    return tail.previous;
  }

  Booking lastStartingBy(long micros) {
    work.add(2);
    return index.lastStartingBy(micros);
  }

  /** About how much less busy a collect would be if it directly followed an earlier booking. */
  double savedAtNext(Booking previous, Booking next) {
    return next.isCollect()
        ? supplies.busyMicros(
            next.slewMicros - slews.microsAfter(previous, next.site, next.start), 0)
        : 0;
  }

  /**
   * Books a waiting request after another booking, and delays later collects as needed.
   *
   * @param mindReservoirs whether to fail if a reservoir would run out
   * @return false if it does not fit. Nothing has then changed
   */
  boolean insert(
      Booking booking, int chance, Booking previous, long notBefore, boolean mindReservoirs) {
    Journal.Mark mark = journal.mark();
    journal.save(this, booking);
    booking.chance = chance;
    booking.serial = journal.nextSerial();
    booking.notBefore = notBefore;
    booking.notAfter = group.latest[chance];
    booking.start = Slews.NEVER;
    booking.latestStart = Slews.NEVER;
    booking.slewMicros = 0;
    link(booking, previous.next);
    link(previous, booking);
    journal.weight += group.weight[booking.request];
    journal.busyMicros += supplies.busyMicros(booking);
    if (retimeFrom(booking) != null || (mindReservoirs && !supplies.hold())) {
      journal.undoTo(mark);
      return false;
    }
    if (isInLongRun(booking)) {
      booking.notBefore = booking.start;
      booking.notAfter = booking.start;
    }
    reviseLatestStarts(booking);
    return true;
  }

  /**
   * Removes some collects in a row. Tracking a site also turns the satellite, so the next collect
   * may be out of reach without them, and is then removed too.
   *
   * @param removed takes each booking that is removed
   */
  void remove(Booking first, int count, Consumer<Booking> removed) {
    Booking previous = first.previous;
    for (int k = 0; k < count && previous.next.isCollect(); k++) {
      removed.accept(unlink(previous.next));
    }
    Booking late = retimeFrom(previous.next);
    while (late != null) {
      Booking before = late.previous;
      removed.accept(unlink(late));
      late = retimeFrom(before.next);
      reviseLatestStarts(before);
    }
    reviseLatestStarts(previous);
  }

  /** Lets a collect start from another time on. Returns false, with no change, if that fails. */
  boolean reschedule(Booking booking, long notBefore) {
    Journal.Mark mark = journal.mark();
    journal.save(this, booking);
    booking.notBefore = notBefore;
    if (retimeFrom(booking) != null) {
      journal.undoTo(mark);
      return false;
    }
    return true;
  }

  /** Undoes a change, for the journal. */
  void restore(Booking booking, Booking saved) {
    boolean drawsDiffer =
        booking.start != saved.start
            || booking.slewMicros != saved.slewMicros
            || booking.chance != saved.chance;
    if (drawsDiffer) {
      supplies.invalidateDraws(booking);
    }
    booking.copy(saved);
    if (drawsDiffer) {
      supplies.invalidateDraws(booking);
    }
  }

  private void link(Booking first, Booking second) {
    journal.save(this, first);
    journal.save(this, second);
    first.next = second;
    second.previous = first;
  }

  private Booking unlink(Booking booking) {
    supplies.invalidateDraws(booking);
    link(booking.previous, booking.next);
    journal.save(this, booking);
    journal.weight -= group.weight[booking.request];
    journal.busyMicros -= supplies.busyMicros(booking);
    booking.chance = Booking.NONE;
    booking.serial = 0;
    return booking;
  }

  /** Starts collects as soon as they can, until one stays. Returns one that misses its chance. */
  private @Nullable Booking retimeFrom(Booking first) {
    for (Booking booking = first; booking.isCollect(); booking = booking.next) {
      long guess = booking.previous.end() + (long) (booking.slewMicros * 1.0005);
      // Keeping a start that is still good enough ends the ripple of a tiny shift.
      if (Math.abs(guess - booking.start) < booking.slewMicros * 0.001) {
        guess = booking.start;
      }
      long start =
          slews.earliestStart(
              booking.previous, booking.site, booking.notBefore, booking.notAfter, guess);
      if (start == Slews.NEVER) {
        return booking;
      }
      boolean stays = start == booking.start;
      work.add(1);
      journal.save(this, booking);
      supplies.invalidateDraws(booking);
      journal.busyMicros += supplies.busyMicros(slews.foundSlewMicros() - booking.slewMicros, 0);
      booking.slewMicros = slews.foundSlewMicros();
      booking.start = start;
      supplies.invalidateDraws(booking);
      if (stays) {
        break;
      }
      slews.aim(booking.site, booking.end(), booking.sightAtEnd);
    }
    return null;
  }

  /** Works backwards from a booking, until a latest start stays. */
  private void reviseLatestStarts(Booking last) {
    for (Booking booking = last; booking.isCollect(); booking = booking.previous) {
      long latest = latestStart(booking);
      if (booking.latestStart != Slews.NEVER
          && Math.abs(latest - booking.latestStart) <= booking.slewMicros * 0.001) {
        break;
      }
      work.add(1);
      journal.save(this, booking);
      booking.latestStart = latest;
      slews.aim(booking.site, latest, booking.sightAtLatestStart);
    }
  }

  private long latestStart(Booking booking) {
    Booking next = booking.next;
    long imaging = booking.imagingMicros;
    if (!next.isCollect() || slews.isOutrun()) {
      long latest = Math.min(booking.notAfter, next.latestStart - slews.settleMicros - imaging);
      return Math.max(booking.start, latest);
    }
    long guess = next.latestStart - (long) next.slewMicros;
    long end =
        slews.latestEnd(
            next,
            booking.site,
            group.earliest[booking.chance] + imaging,
            booking.notAfter + imaging,
            guess);
    return end == Slews.NEVER ? booking.start : end - imaging;
  }

  private boolean isInLongRun(Booking booking) {
    int run = 0;
    for (Booking other = booking.previous;
        run < LONGEST_RUN && isMovable(other) && other.start >= group.earliest[booking.chance];
        other = other.previous) {
      run++;
    }
    for (Booking other = booking.next;
        run < LONGEST_RUN && isMovable(other) && other.start <= booking.notAfter;
        other = other.next) {
      run++;
    }
    return run == LONGEST_RUN;
  }

  private static boolean isMovable(Booking booking) {
    return booking.notBefore < booking.notAfter;
  }
}
