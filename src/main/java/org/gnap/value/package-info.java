/**
 * What a plan is worth. A new objective is a new {@link org.gnap.value.ValueFunction}, which may or
 * may not involve a tree.
 */
@Internal
@NullMarked
package org.gnap.value;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
