/**
 * Where a scenario and its files come from.
 *
 * <p>A {@code ScenarioSource} is a file, a text or a program's values. {@code Inputs} opens the
 * files that the scenario names, and keeps their bytes for the tasks. {@code FileKeys} and {@code
 * SelectKey} are the keys that name a file and pick rows from it.
 */
@NullMarked
package org.orbitsweep.jobs.scenario.files;

import org.jspecify.annotations.NullMarked;
