/** The ILP formulations: reductions from an instance and a question to a linear model. */
@Internal
@NullMarked
package org.gnap.reduction;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
