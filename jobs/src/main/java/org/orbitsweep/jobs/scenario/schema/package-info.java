/**
 * The means to declare and read the keys of a scenario. It knows no particular key.
 *
 * <p>{@code Yaml} builds a tree of {@code Node}s that know their lines. A {@code Key} has a {@code
 * ValueType} from {@code Types}, and a {@code Layout} lists the keys of a section. Reading a key
 * through a {@code Section} validates the value, and records it for the manifest. {@code
 * JsonSchema} exports a layout for editors. {@code Spelling}, {@code SplitNumbers} and {@code
 * UnitSlips} catch typing mistakes.
 */
@NullMarked
package org.orbitsweep.jobs.scenario.schema;

import org.jspecify.annotations.NullMarked;
