/**
 * Branch and bound for few actions over many taxa. Start at {@link org.gnap.actions.ActionSearch}.
 */
@Internal
@NullMarked
package org.gnap.actions;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
