/** Exact arithmetic: single numbers, and compact columns of them. */
@Internal
@NullMarked
package org.gnap.number;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
