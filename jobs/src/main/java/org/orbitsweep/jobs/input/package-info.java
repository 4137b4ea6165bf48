/**
 * Reads users' files. Whatever is wrong with one becomes a {@link
 * org.orbitsweep.jobs.input.BadInput} that names the place, the value and the cure.
 */
@NullMarked
package org.orbitsweep.jobs.input;

import org.jspecify.annotations.NullMarked;
