/**
 * The kernel that fits each satellite's Earth-fixed path to a quintic arc, and the arc's bounds.
 */
@NullMarked
package org.orbitsweep.engine.simd.arcs;

import org.jspecify.annotations.NullMarked;
