/**
 * The exact front of a sweep, by branch and bound: a design is dropped as soon as the bounds on its
 * figures prove that it misses a requirement or is dominated.
 */
@NullMarked
package org.orbitsweep.engine.study.pruning;

import org.jspecify.annotations.NullMarked;
