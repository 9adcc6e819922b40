/** The search that auto uses for few actions over many taxa. */
@Internal
@NullMarked
package org.gnap.actions;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
