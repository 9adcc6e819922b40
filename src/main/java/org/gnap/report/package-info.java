/** The report: one HTML page with figures, which works offline. */
@NullMarked
package org.gnap.report;

import org.jspecify.annotations.NullMarked;
