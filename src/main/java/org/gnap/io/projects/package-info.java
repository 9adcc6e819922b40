/**
 * Reads long tables, which have one project, action or taxon in each row. Start with {@link
 * org.gnap.io.projects.ProjectRows}.
 */
@Internal
@NullMarked
package org.gnap.io.projects;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
