/**
 * The ground segment: the table of contacts, their schedule, the data that comes down, and how soon
 * what a satellite observes reaches the ground.
 *
 * <p>The stages run from contacts through their pieces and their data to the schedule. Each design
 * then picks the contacts that it uses.
 */
@NullMarked
package org.orbitsweep.engine.analysis.ground;

import org.jspecify.annotations.NullMarked;
