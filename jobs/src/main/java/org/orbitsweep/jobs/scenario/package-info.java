/**
 * Reads a scenario file, and checks all of it before any work starts.
 *
 * <p>{@link org.orbitsweep.jobs.scenario.ScenarioReader} turns a {@code ScenarioSource} into a
 * {@code Scenario}. The scenario holds {@code Designs}, which has {@code DesignReader} build each
 * design on demand.
 *
 * <p>Each key is declared once, with its type, range and default, in a class named {@code …Keys}:
 * {@code orbit} is in {@code OrbitKeys}, and {@code visibility} in {@code VisibilityKeys}. To find
 * a key, search for its name in quotes. Each subpackage uses only those above it in this list:
 *
 * <ul>
 *   <li>{@code schema}: YAML nodes, and the means to declare and read a key
 *   <li>{@code grid}: the geometry of grids of sites
 *   <li>{@code files}: the scenario's source, and the files that it names
 *   <li>{@code satellites} and {@code places}: the keys of satellites, and of sites and stations
 *   <li>{@code design}: the top-level keys of a design
 *   <li>{@code sweep}: parameters and goals
 *   <li>{@code outputs}: the keys of each output, and the list of all outputs
 * </ul>
 */
@NullMarked
package org.orbitsweep.jobs.scenario;

import org.jspecify.annotations.NullMarked;
