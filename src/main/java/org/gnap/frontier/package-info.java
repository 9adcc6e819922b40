/** The budget's price, the bound that it gives, presolve, and the frontier method. */
@Internal
@NullMarked
package org.gnap.frontier;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
