/** Formulations of expected diversity on any tree: piecewise-linear, and by clade patterns. */
@Internal
@NullMarked
package org.gnap.reduction.tree;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
