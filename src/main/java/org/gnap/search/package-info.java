/** The state of one run, and the gate that every plan and bound passes. */
@Internal
@NullMarked
package org.gnap.search;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
