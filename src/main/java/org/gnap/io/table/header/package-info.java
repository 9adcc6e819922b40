/** The vocabulary of headers. Start at {@code Column}, and at {@code Layout} for a whole table. */
@Internal
@NullMarked
package org.gnap.io.table.header;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
