/** Seeded instances. They use java.util.Random, whose sequence is the same on every Java. */
@Internal
@NullMarked
package org.gnap.generate;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
