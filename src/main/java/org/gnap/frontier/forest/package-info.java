/**
 * A tree contracted to where a choice still matters, and its Lagrangian relaxation: the best plan
 * at a price on cost, and the reduced costs. Start at {@code Forest}, then {@code PricedForest}.
 */
@Internal
@NullMarked
package org.gnap.frontier.forest;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
