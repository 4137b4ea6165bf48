/**
 * The result folder: its lock, the staging of a run's files, the manifest, and the commit by which
 * a result comes to be whole or not at all.
 */
@NullMarked
package org.orbitsweep.jobs.commit;

import org.jspecify.annotations.NullMarked;
