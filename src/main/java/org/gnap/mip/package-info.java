/** A solver-neutral linear model, the back ends that solve it, and its files. */
@Internal
@NullMarked
package org.gnap.mip;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
