/** Parses files into rows. Start at {@code CsvRows}, {@code XlsxRows} or {@code JsonRows}. */
@Internal
@NullMarked
package org.gnap.io.table.format;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
