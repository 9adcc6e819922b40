/**
 * Reads projects from a matrix of projects by taxa. Start with {@link
 * org.gnap.io.matrix.MatrixReader}: it orients the grid, gives each row and column a role, and then
 * reads the cells.
 */
@Internal
@NullMarked
package org.gnap.io.matrix;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
