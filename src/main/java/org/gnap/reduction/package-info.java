/** Reductions: from instances to linear models, and from one problem to another. */
@Internal
@NullMarked
package org.gnap.reduction;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
