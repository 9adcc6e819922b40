/**
 * The integer program of an instance, to write for another solver and to check its solution
 * against.
 */
@NullMarked
package org.gnap.model;

import org.jspecify.annotations.NullMarked;
