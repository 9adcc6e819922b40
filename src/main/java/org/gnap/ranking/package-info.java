/** Finds the K best plans. Start at {@link org.gnap.ranking.Ranking}, which picks a search. */
@Internal
@NullMarked
package org.gnap.ranking;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
