/**
 * Formulations with a variable for each item or project, to which rows for actions and constraints
 * can be added.
 */
@Internal
@NullMarked
package org.gnap.reduction.binary;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
