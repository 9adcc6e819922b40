/** Explanations, checks of plans, budget curves and samples of trees. */
@NullMarked
package org.gnap.analysis;

import org.jspecify.annotations.NullMarked;
