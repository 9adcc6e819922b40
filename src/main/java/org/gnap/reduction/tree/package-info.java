/**
 * Formulations of expected diversity on any tree. Start at {@link TreeFormulation}. A {@link
 * CladeTree} groups the taxa into blocks, an {@link OpenTree} keeps the clades that still have a
 * choice, and {@link TangentRows} models the vertices above the blocks.
 */
@Internal
@NullMarked
package org.gnap.reduction.tree;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
