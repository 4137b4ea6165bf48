package org.orbitsweep.engine.model;

/**
 * A satellite's data recorder.
 *
 * @param bitsPerSecond the rate at which the instrument makes data
 * @param isAlwaysOn whether the instrument runs whatever the satellite sees
 */
public record Recorder(double capacityBits, double bitsPerSecond, boolean isAlwaysOn) {}
