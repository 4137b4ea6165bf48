/** Each satellite's recorder: when it fills, when it empties, and the output {@code recorder}. */
@NullMarked
package org.orbitsweep.engine.analysis.recorder;

import org.jspecify.annotations.NullMarked;
