/** From a user's bytes to text, and from text to numbers, angles and times. */
@NullMarked
package org.orbitsweep.jobs.input.text;

import org.jspecify.annotations.NullMarked;
