/** Opens input files: unpacks them and decodes their text. */
@Internal
@NullMarked
package org.gnap.io.file;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
