/** The HTML report and its SVG figures. */
@Internal
@NullMarked
package org.gnap.report;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
