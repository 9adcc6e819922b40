/**
 * Writes a linear model as MPS or LP, and reads other solvers' solutions of it. Start at {@link
 * org.gnap.mip.file.ModelFile} and {@link org.gnap.mip.file.SolutionFile}.
 */
@Internal
@NullMarked
package org.gnap.mip.file;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
