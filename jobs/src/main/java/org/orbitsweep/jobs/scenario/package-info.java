/**
 * Reads a scenario file, and checks all of it before any work starts.
 *
 * <p>The YAML becomes a tree of nodes that know their lines. Each part of the scenario declares its
 * keys once, with their types, ranges and defaults. Reading them through a {@code Section}
 * validates them and records what was used, for the manifest.
 *
 * <p>The classes fall into five groups:
 *
 * <ul>
 *   <li><b>The way in.</b> {@link org.orbitsweep.jobs.scenario.ScenarioReader} turns a {@code
 *       ScenarioSource} into a {@code Scenario}. That holds {@code Designs}, which has {@code
 *       DesignReader} build each design when it is asked for. {@code Inputs} opens the files that
 *       they name.
 *   <li><b>Keys.</b> A class named {@code …Keys} reads one section: {@code orbit} is in {@code
 *       OrbitKeys}, and {@code visibility} in {@code VisibilityKeys}. {@code RootKeys} has the top
 *       level. To find a key, search for its name in quotes.
 *   <li><b>Outputs.</b> Each has an {@code AnalysisKeys}, and {@code Outputs} lists them all.
 *   <li><b>Sweeps.</b> {@code SweepKeys}, {@code ParameterKeys} and {@code GoalKeys} read the
 *       section. {@code References} puts one design's values in place of each $name, and {@code
 *       Choices} resolves {@code choose}.
 *   <li><b>The machinery,</b> which knows no key. {@code Yaml} and {@code KeyedValues} build {@code
 *       Node}s. A {@code Key} has a {@code ValueType} from {@code Types}, and a {@code Layout}
 *       lists a section's keys. {@code JsonSchema} exports those for editors. {@code Spelling},
 *       {@code SplitNumbers} and {@code UnitSlips} catch typing mistakes.
 * </ul>
 *
 * <p>The rest serve one key each: {@code GridArea}, {@code GridBoundary} and {@code H3Grid} make
 * grids, and {@code SatelliteFile} and {@code OrbitTable} pick the reader for a file of satellites.
 */
@NullMarked
package org.orbitsweep.jobs.scenario;

import org.jspecify.annotations.NullMarked;
