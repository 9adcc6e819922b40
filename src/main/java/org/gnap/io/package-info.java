/** Readers and writers for trees, tables, JSON instances and plans. */
@NullMarked
package org.gnap.io;

import org.jspecify.annotations.NullMarked;
