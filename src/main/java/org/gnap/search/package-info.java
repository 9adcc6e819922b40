/**
 * What all methods share. Start at {@link org.gnap.search.Search}, the state of one run, which an
 * {@link org.gnap.search.Algorithm} gives its plans and bounds.
 */
@Internal
@NullMarked
package org.gnap.search;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
