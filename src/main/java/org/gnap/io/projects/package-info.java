/** Reads the long tables of projects, actions and taxa, with one of them in each row. */
@Internal
@NullMarked
package org.gnap.io.projects;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
