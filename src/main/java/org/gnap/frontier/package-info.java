/**
 * The frontier method and presolve: the Lagrangian relaxation of the budget, and the search near
 * its bound. Start at {@code Frontier}.
 */
@Internal
@NullMarked
package org.gnap.frontier;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
