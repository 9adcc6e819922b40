/**
 * The report: one HTML page with figures, which works offline. Start at {@link
 * org.gnap.report.Report}, which gathers the contents that {@code Page} puts into the templates.
 */
@NullMarked
package org.gnap.report;

import org.jspecify.annotations.NullMarked;
