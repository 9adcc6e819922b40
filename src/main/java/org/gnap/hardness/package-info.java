/**
 * The paper's hardness reductions, with the problems that they start from. Each returns a {@link
 * org.gnap.hardness.Reduction}. B is the budget and D the target.
 */
@Internal
@NullMarked
package org.gnap.hardness;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
