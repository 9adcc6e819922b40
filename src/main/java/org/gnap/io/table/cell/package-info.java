/** The rows and cells of a table, whatever the file's format. Start at {@code Rows}. */
@Internal
@NullMarked
package org.gnap.io.table.cell;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
