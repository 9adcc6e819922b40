/**
 * Exact arithmetic. {@link org.gnap.number.Exact} converts single numbers, {@link
 * org.gnap.number.Rationals} holds a column of them, and {@link org.gnap.number.Multiples} a column
 * in one whole unit.
 */
@Internal
@NullMarked
package org.gnap.number;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
