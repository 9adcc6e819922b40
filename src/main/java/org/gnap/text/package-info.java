/** Names and numbers as people write and read them. Nothing here knows of an instance. */
@Internal
@NullMarked
package org.gnap.text;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
