/** Groups of options that commands share, each of which turns its flags into a library object. */
@Internal
@NullMarked
package org.gnap.cli.option;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
