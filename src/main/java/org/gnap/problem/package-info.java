/** Instances, questions and results, and the one evaluator that judges every plan. */
@NullMarked
package org.gnap.problem;

import org.jspecify.annotations.NullMarked;
