/** Parses Newick, NEXUS and RevBayes files into trees. Start at {@code TreeSelection}. */
@Internal
@NullMarked
package org.gnap.io.tree;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
