/** What can be chosen, whatever it is worth. Start at {@code Choices}, then {@code Plan}. */
@Internal
@NullMarked
package org.gnap.choice;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
