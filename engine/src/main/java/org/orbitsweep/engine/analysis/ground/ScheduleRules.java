package org.orbitsweep.engine.analysis.ground;

/**
 * What a schedule must respect, beside one contact at a time for each antenna and each satellite.
 *
 * @param setupMicros the time that an antenna needs between two contacts
 * @param minDurationMicros no shorter contact is scheduled
 */
public record ScheduleRules(long setupMicros, long minDurationMicros) {}
