/** The table {@code tracks}: how an antenna must point during each pass. */
@NullMarked
package org.orbitsweep.engine.analysis.tracks;

import org.jspecify.annotations.NullMarked;
