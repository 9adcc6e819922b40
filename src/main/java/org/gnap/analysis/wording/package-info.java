/**
 * Puts the findings of {@link org.gnap.analysis} into sentences and tables, for the text output and
 * the report.
 */
@Internal
@NullMarked
package org.gnap.analysis.wording;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
