/**
 * The paper's exact algorithms, one class each. None uses pricing or a solver. All need dominated
 * rows removed.
 */
@Internal
@NullMarked
package org.gnap.dp;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
