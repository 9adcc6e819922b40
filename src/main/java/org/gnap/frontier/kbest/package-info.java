/** The K best plans, by the frontier method with K-dominance. Start at {@code BestPlans}. */
@Internal
@NullMarked
package org.gnap.frontier.kbest;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
