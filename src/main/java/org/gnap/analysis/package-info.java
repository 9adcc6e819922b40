/**
 * Questions beyond one solve. Start at {@link org.gnap.analysis.Explanation}, which says what each
 * part of a plan adds. The other entry points are {@code PlanCheck}, {@code BudgetCurve}, {@code
 * PriorityList}, {@code Alternatives} and {@code TreeSample}.
 *
 * <p>A row is <i>funded</i> if it costs more than doing nothing, which is its group's cheapest row,
 * locks aside. An action is <i>paid</i> if the plan needs it or it is locked in.
 */
@NullMarked
package org.gnap.analysis;

import org.jspecify.annotations.NullMarked;
