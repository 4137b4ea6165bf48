/**
 * Reads a scenario file, and checks all of it before any work starts.
 *
 * <p>The YAML becomes a tree of nodes that know their lines. Each part of the scenario declares its
 * keys once, as a layout, with their types, ranges and defaults. Reading through a section
 * validates them and records what was used, for the manifest.
 */
@NullMarked
package org.orbitsweep.jobs.scenario;

import org.jspecify.annotations.NullMarked;
