/**
 * The paper's exact algorithms, one class each, and enumeration. None uses a Lagrangian relaxation
 * or a solver. All but {@link org.gnap.dp.Enumeration} need a plain instance without dominated
 * rows. Start at {@link org.gnap.dp.MckpByBudget}, the simplest dynamic program.
 *
 * <p>The notation is the paper's. B is the budget, D the target, C the greatest cost and L the size
 * of the largest group. An MCKP has m classes and |N| items. A GNAP has |X| taxa, ||P|| projects
 * and n vertices. var_c, var_d and var_w count the different costs, values and survivals.
 */
@Internal
@NullMarked
package org.gnap.dp;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
