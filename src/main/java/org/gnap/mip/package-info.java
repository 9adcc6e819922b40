/** A solver-neutral {@link LinearModel}, and the interfaces of the solvers in {@code backend}. */
@Internal
@NullMarked
package org.gnap.mip;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
