/**
 * The dynamic program over Pareto frontiers, in rounds that allow ever more slack below the
 * Lagrangian bound. Start at {@code SlackRounds}.
 */
@Internal
@NullMarked
package org.gnap.frontier.rounds;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
