/** Reads instances and plans from files: start with {@link org.gnap.io.Source}. */
@NullMarked
package org.gnap.io;

import org.jspecify.annotations.NullMarked;
