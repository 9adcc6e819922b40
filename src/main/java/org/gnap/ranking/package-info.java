/** The searches for the plans that come after the best. */
@Internal
@NullMarked
package org.gnap.ranking;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
