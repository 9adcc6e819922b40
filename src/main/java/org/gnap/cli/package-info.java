/**
 * The command line. Start at {@link Main}, which picks a class of {@code command}. A command reads
 * the groups in {@code option}, calls the library, and prints through {@code output}.
 */
@Internal
@NullMarked
package org.gnap.cli;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
