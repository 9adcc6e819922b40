/** The ILP method: picks a formulation, has a back end solve it, and audits what that claims. */
@Internal
@NullMarked
package org.gnap.ilp;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
