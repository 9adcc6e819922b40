/**
 * Matches the names in a table with the tips of a tree, and reports those left over. Start with
 * {@link org.gnap.io.matching.TipMatcher}.
 */
@Internal
@NullMarked
package org.gnap.io.matching;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
