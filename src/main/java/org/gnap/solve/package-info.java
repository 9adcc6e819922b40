/** The library's front door: {@link org.gnap.solve.Solver} and the methods that it can use. */
@NullMarked
package org.gnap.solve;

import org.jspecify.annotations.NullMarked;
