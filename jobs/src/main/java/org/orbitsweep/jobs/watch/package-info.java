/**
 * Notices edits of a scenario and of its files, for {@code run --watch}.
 *
 * <p>{@code FileWatch} collects the files as one run reads them, and polls each as a {@code
 * WatchedFile}. A {@code Stamp} tells cheaply that a file may have changed, and its bytes decide.
 * Polling works alike on network mounts, at URIs and on files that do not exist yet.
 */
@NullMarked
package org.orbitsweep.jobs.watch;

import org.jspecify.annotations.NullMarked;
