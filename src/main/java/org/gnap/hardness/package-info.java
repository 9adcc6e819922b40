/** The paper's reductions between problems, with the problems that they start from. */
@Internal
@NullMarked
package org.gnap.hardness;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
