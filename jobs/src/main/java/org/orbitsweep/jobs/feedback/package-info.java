/**
 * What the command and the Python package tell their user about a run: the estimate before it, the
 * progress during it, and the reason and the cure if it fails.
 */
@NullMarked
package org.orbitsweep.jobs.feedback;

import org.jspecify.annotations.NullMarked;
