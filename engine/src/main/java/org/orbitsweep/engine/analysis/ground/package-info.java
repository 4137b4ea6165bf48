/**
 * The ground segment: the table of contacts, their schedule, and the data that comes down.
 *
 * <p>The stages run from contacts through their pieces and their data to the schedule. Each design
 * then picks the contacts that it uses.
 */
@NullMarked
package org.orbitsweep.engine.analysis.ground;

import org.jspecify.annotations.NullMarked;
