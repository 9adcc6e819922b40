/** Parses Newick, NEXUS and RevBayes files into trees. */
@Internal
@NullMarked
package org.gnap.io.tree;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
