/** CP-SAT, SCIP and GLOP. Only this package touches OR-Tools. */
@Internal
@NullMarked
package org.gnap.mip.backend;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
