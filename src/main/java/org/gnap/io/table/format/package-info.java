/** Parses CSV, xlsx and JSON arrays into rows. */
@Internal
@NullMarked
package org.gnap.io.table.format;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
