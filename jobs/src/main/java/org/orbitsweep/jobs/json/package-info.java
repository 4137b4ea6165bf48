/** The one writer of JSON documents. */
@NullMarked
package org.orbitsweep.jobs.json;

import org.jspecify.annotations.NullMarked;
