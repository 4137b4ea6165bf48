/** Times the product beside its peers in one run. Every figure that is published is a ratio. */
@NullMarked
package org.orbitsweep.bench;

import org.jspecify.annotations.NullMarked;
