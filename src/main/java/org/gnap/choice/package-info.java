/** Groups of rows to choose from, plans of them, and what shrinks them: dominance and types. */
@Internal
@NullMarked
package org.gnap.choice;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
