/** Start at {@link org.gnap.solve.Solver}, which runs a {@link org.gnap.solve.Method}. */
@NullMarked
package org.gnap.solve;

import org.jspecify.annotations.NullMarked;
