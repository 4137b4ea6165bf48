package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A group's plan while it is searched for. It is valid whenever it has just been committed. */
final class Draft {
  final RequestGroup group;
  final WorkCount work = new WorkCount();
  final Journal journal = new Journal();

  /** The weight that annealing now charges for a microsecond of busy time. */
  double weightPerMicro;

  private final Booking[] bookings;
  private final CollectTimeline[] timelines;

  /** The requests, with those that waited at the last commit first. */
  private final int[] queue;

  private final int[] placeInQueue;
  private int waiting;
  private final Consumer<Booking> requeue = this::requeue;

  Draft(RequestGroup group) {
    this.group = group;
    bookings = new Booking[group.requests()];
    Arrays.setAll(bookings, r -> new Booking(r, group.site[r], group.imagingMicros[r]));
    timelines = new CollectTimeline[group.satellites()];
    Arrays.setAll(timelines, satellite -> new CollectTimeline(group, satellite, journal, work));
    waiting = bookings.length;
    queue = IntStream.range(0, waiting).toArray();
    placeInQueue = queue.clone();
  }

  Booking booking(int request) {
    return bookings[request];
  }

  CollectTimeline timelineOf(int chance) {
    return timelines[group.satellite[chance]];
  }

  List<CollectTimeline> timelines() {
    return List.of(timelines);
  }

  double weight() {
    return journal.weight;
  }

  int waitingCount() {
    return waiting;
  }

  int bookedCount() {
    return bookings.length - waiting;
  }

  Booking waiting(int k) {
    return bookings[queue[k]];
  }

  Booking booked(int k) {
    return bookings[queue[waiting + k]];
  }

  /** Books a chance after all of its satellite's collects. Returns whether it fits there. */
  boolean append(int chance, long notBefore) {
    CollectTimeline timeline = timelineOf(chance);
    boolean fits =
        timeline.insert(bookings[group.request[chance]], chance, timeline.last(), notBefore, true);
    commit();
    return fits;
  }

  void commit() {
    journal.commit(requeue);
  }

  private void requeue(Booking booking) {
    int place = placeInQueue[booking.request];
    if (booking.isBooked() == place < waiting) {
      int border = booking.isBooked() ? --waiting : waiting++;
      queue[place] = queue[border];
      placeInQueue[queue[place]] = place;
      queue[border] = booking.request;
      placeInQueue[booking.request] = border;
    }
  }

  GroupPlan toPlan() {
    int[] chances = new int[bookedCount()];
    long[] starts = new long[chances.length];
    double weight = 0;
    int count = 0;
    for (CollectTimeline timeline : timelines) {
      for (Booking booking = timeline.first(); booking.isCollect(); booking = booking.next) {
        chances[count] = booking.chance;
        starts[count++] = booking.start;
        weight += group.weight[booking.request];
      }
    }
    return new GroupPlan(chances, starts, weight);
  }
}
