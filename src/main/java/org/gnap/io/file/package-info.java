/** Unpacks and decodes files, and holds the readers' settings. Start at {@code InputFiles}. */
@Internal
@NullMarked
package org.gnap.io.file;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
