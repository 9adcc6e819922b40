/**
 * Groups of rows to choose from, plans of them, and the steps that shrink them: dominance and
 * types.
 */
@Internal
@NullMarked
package org.gnap.choice;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
