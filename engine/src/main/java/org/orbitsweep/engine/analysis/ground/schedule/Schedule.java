package org.orbitsweep.engine.analysis.ground.schedule;

import java.io.Serializable;

/** The contacts that are chosen, and how near the best choice they are. */
public final class Schedule implements Serializable {
  private final int[] antennas;
  private final long scheduledMicros;
  private final long boundMicros;
  private final double gap;

  Schedule(int[] antennas, long scheduledMicros, long boundMicros, double gap) {
    this.antennas = antennas;
    this.scheduledMicros = scheduledMicros;
    this.boundMicros = boundMicros;
    this.gap = gap;
  }

  public boolean includes(int contact) {
    return antennas[contact] >= 0;
  }

  /**
   * The antenna of its station that serves a contact, from 0, or -1 if the contact is not
   * scheduled.
   */
  public int antenna(int contact) {
    return antennas[contact];
  }

  /** The total duration of the scheduled contacts. */
  public long scheduledMicros() {
    return scheduledMicros;
  }

  /** A total duration that no schedule can exceed. */
  public long boundMicros() {
    return boundMicros;
  }

  /** The share by which the schedule's worth is under a worth that no schedule can exceed. */
  public double gap() {
    return gap;
  }
}
