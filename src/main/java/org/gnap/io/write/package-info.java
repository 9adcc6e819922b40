/** Writes instances in the forms that the readers take. */
@Internal
@NullMarked
package org.gnap.io.write;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
