/**
 * Exact solvers for MCKP and 0/1 knapsack in whole numbers, after Pisinger's expanding core. They
 * know nothing of trees. Start at {@code ExpandingCore}, or at {@code ZeroOneSearch} for 0/1.
 */
@Internal
@NullMarked
package org.gnap.knapsack;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
