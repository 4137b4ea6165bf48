package org.orbitsweep.engine.analysis.ground.schedule;

/**
 * The contacts that are chosen, and how near the best choice they are.
 *
 * @param antenna by contact, the antenna of its station that serves it, from 0, or -1 if the
 *     contact is not scheduled
 * @param scheduledMicros the total duration of the scheduled contacts
 * @param boundMicros a total that no schedule can exceed
 */
public record Schedule(int[] antenna, long scheduledMicros, long boundMicros) {}
