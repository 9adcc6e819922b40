/**
 * The paper's type-counting ILPs, whose size depends on the numbers of distinct costs and values
 * alone.
 */
@Internal
@NullMarked
package org.gnap.reduction.counting;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
