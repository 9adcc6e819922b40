/**
 * Finds the columns of a table and reads their numbers. Start at {@link org.gnap.io.table.Table},
 * which reads row by row, or at {@link org.gnap.io.table.Grid}, which holds a whole matrix.
 */
@Internal
@NullMarked
package org.gnap.io.table;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
