package org.orbitsweep.engine.model;

/**
 * A satellite's battery and what draws on it, in joules and watts.
 *
 * @param idlePower drawn at all times
 * @param imagingPower drawn besides, during a collect
 * @param slewPower drawn besides, during a turn and its settling
 * @param chargePower gained while the satellite is lit
 */
public record Battery(
    double capacity,
    double initial,
    double idlePower,
    double imagingPower,
    double slewPower,
    double chargePower) {}
