/**
 * Moves satellites.
 *
 * <p>Every model of motion gives states at any time. A {@link
 * org.orbitsweep.engine.propagation.Fleet} samples them and fits Earth-fixed polynomial {@link
 * org.orbitsweep.engine.propagation.Arcs}, which are all that the pass search sees. What a
 * satellite does never depends on which others share its fleet.
 */
@NullMarked
package org.orbitsweep.engine.propagation;

import org.jspecify.annotations.NullMarked;
