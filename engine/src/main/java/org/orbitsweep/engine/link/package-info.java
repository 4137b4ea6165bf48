/**
 * The radio link from a satellite to a ground station: what the two ends are, the link budget at
 * one moment, and the data that a stretch of a pass carries.
 *
 * <p>{@link org.orbitsweep.engine.link.Link} is the way in. Levels are in decibels and rates in
 * bits a second. The quantities of the ITU's models keep the ITU's units, which their names give.
 */
@NullMarked
package org.orbitsweep.engine.link;

import org.jspecify.annotations.NullMarked;
