package org.orbitsweep.engine.analysis.imaging.planner;

/**
 * A request's place in a draft plan: a link of a {@link CollectTimeline}, or of none while it
 * waits.
 */
final class Booking {
  static final int NONE = -1;

  /** {@link #NONE} for the two ends of a timeline. */
  final int request;

  final int site;
  final long imagingMicros;

  int chance = NONE;

  /** Differs each time that any request is booked, and is 0 while this one waits. */
  long serial;

  Booking previous = this;
  Booking next = this;

  /** The collect starts as soon as it can between these times, which lie within its chance. */
  long notBefore;

  long notAfter;
  long start;

  /** The time to turn and to settle before the start. */
  double slewMicros;

  /** How late the collect could start if all later ones gave way. It only screens insertions. */
  long latestStart;

  final InertialSight sightAtEnd = new InertialSight();
  final InertialSight sightAtLatestStart = new InertialSight();

  Booking(int request, int site, long imagingMicros) {
    this.request = request;
    this.site = site;
    this.imagingMicros = imagingMicros;
  }

  static Booking blank() {
    return new Booking(NONE, NONE, 0);
  }

  boolean isCollect() {
    return request != NONE;
  }

  boolean isBooked() {
    return chance != NONE;
  }

  long end() {
    return start + imagingMicros;
  }

  void copy(Booking other) {
    chance = other.chance;
    serial = other.serial;
    previous = other.previous;
    next = other.next;
    notBefore = other.notBefore;
    notAfter = other.notAfter;
    start = other.start;
    slewMicros = other.slewMicros;
    latestStart = other.latestStart;
    sightAtEnd.set(other.sightAtEnd);
    sightAtLatestStart.set(other.sightAtLatestStart);
  }
}
