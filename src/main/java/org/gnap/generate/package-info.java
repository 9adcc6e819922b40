/**
 * Random instances: {@link org.gnap.generate.TreeShape} draws a tree, and the families draw
 * projects or an MCKP. All use java.util.Random, whose sequence is the same on every Java.
 */
@Internal
@NullMarked
package org.gnap.generate;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
