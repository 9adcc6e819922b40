/** What all commands print with: the streams, JSON, exit codes, the progress line and the log. */
@Internal
@NullMarked
package org.gnap.cli.output;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
