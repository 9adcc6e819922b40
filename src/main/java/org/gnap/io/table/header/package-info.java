/** The vocabulary of headers, and the columns that each kind of table can have. */
@Internal
@NullMarked
package org.gnap.io.table.header;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
