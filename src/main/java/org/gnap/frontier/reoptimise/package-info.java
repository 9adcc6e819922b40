/** Finds the best plan again after a taxon loses projects. Start at {@code Reoptimiser}. */
@Internal
@NullMarked
package org.gnap.frontier.reoptimise;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
