package org.orbitsweep.jobs.report;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** The least few of a stream of items, whatever the order in which they come. */
final class TopK<T> {
  private final int most;
  private final Comparator<T> order;
  private final PriorityQueue<T> kept;
  private long offered;

  TopK(int most, Comparator<T> order) {
    this.most = most;
    this.order = order;
    kept = new PriorityQueue<>(order.reversed());
  }

  void offer(T item) {
    offered++;
    if (kept.size() < most) {
      kept.add(item);
    } else if (order.compare(item, kept.element()) < 0) {
      kept.remove();
      kept.add(item);
    }
  }

  long offered() {
    return offered;
  }

  List<T> sorted() {
    return kept.stream().sorted(order).toList();
  }
}
