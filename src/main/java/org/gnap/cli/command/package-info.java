/** One class for each command, and the output that only one command has. */
@Internal
@NullMarked
package org.gnap.cli.command;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
