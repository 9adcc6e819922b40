/** Reads projects from a matrix of projects by taxa, and decides what each row and column is. */
@Internal
@NullMarked
package org.gnap.io.matrix;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
