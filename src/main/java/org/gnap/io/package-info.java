/**
 * Reads instances and plans. Start with {@link org.gnap.io.Source}, which names the files, and
 * reads them under {@link org.gnap.io.ReadOptions} into an {@link org.gnap.io.Input}.
 */
@NullMarked
package org.gnap.io;

import org.jspecify.annotations.NullMarked;
