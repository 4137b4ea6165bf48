/**
 * The engine as a library. This package is its whole supported API: the classes of the packages
 * under it are public only so that they can share them, and may change in any release.
 */
@NullMarked
package org.orbitsweep.engine;

import org.jspecify.annotations.NullMarked;
