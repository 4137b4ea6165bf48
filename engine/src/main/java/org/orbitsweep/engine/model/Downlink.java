package org.orbitsweep.engine.model;

import org.orbitsweep.engine.link.Transmitter;

/**
 * How a satellite sends to the ground.
 *
 * @param priority the factor on what its contacts are worth to a schedule
 * @param entryName what a warning calls the satellites that share this downlink, or ""
 */
public record Downlink(Transmitter transmitter, double priority, String entryName) {
  /** That of a satellite whose entry says nothing of its link. */
  public static final Downlink UNSTATED = new Downlink(Transmitter.NONE, 1, "");
}
