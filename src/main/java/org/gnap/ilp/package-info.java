/**
 * The ILP method. Start at {@link org.gnap.ilp.Ilp}. The {@code Budget} classes relax a plain
 * instance, and the {@code Resource} classes one with shared actions or constraints.
 */
@Internal
@NullMarked
package org.gnap.ilp;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
