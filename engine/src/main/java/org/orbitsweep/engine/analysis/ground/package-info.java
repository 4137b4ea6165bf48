/**
 * The ground segment: contacts with stations, each satellite's downlink, and how soon what it
 * observes reaches the ground.
 *
 * <p>Contacts come from the pass search that serves sites. They are found once for all designs with
 * the same satellites and stations, and each design picks those that it may use.
 */
@NullMarked
package org.orbitsweep.engine.analysis.ground;

import org.jspecify.annotations.NullMarked;
