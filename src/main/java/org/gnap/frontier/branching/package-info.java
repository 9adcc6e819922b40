/** {@code BranchAndBound} around the rounds, for forests whose duality gap is too wide for them. */
@Internal
@NullMarked
package org.gnap.frontier.branching;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
