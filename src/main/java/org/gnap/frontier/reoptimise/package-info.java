/**
 * Finds the best plan again after one taxon has lost some projects, without solving from the start.
 */
@Internal
@NullMarked
package org.gnap.frontier.reoptimise;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
