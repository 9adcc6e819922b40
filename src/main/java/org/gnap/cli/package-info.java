/** The command line. Each command parses, calls the library, and prints. */
@Internal
@NullMarked
package org.gnap.cli;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
