/**
 * The keys of {@code satellites} and {@code dynamics}.
 *
 * <p>{@code SatelliteKeys} reads each entry, which is an orbit, a Walker pattern, a state or a
 * file, with its forces and sensors. {@code SatelliteFile} and {@code OrbitTable} pick the reader
 * for a file of satellites.
 */
@NullMarked
package org.orbitsweep.jobs.scenario.satellites;

import org.jspecify.annotations.NullMarked;
