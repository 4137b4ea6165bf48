/**
 * Finds the contacts with stations, cuts them into pieces, and follows them along the satellites'
 * arcs. Contacts come from the pass search that serves sites. They are found once for all designs
 * with the same satellites and stations, whatever their radios.
 */
@NullMarked
package org.orbitsweep.engine.analysis.ground.contacts;

import org.jspecify.annotations.NullMarked;
