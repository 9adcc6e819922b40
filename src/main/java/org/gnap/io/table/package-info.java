/** Parses CSV, xlsx and JSON arrays into rows, and finds their columns. */
@Internal
@NullMarked
package org.gnap.io.table;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
