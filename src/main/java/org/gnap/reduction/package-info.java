/**
 * The ILP formulations: reductions from an instance and a question to a linear model. Start at
 * {@link Formulation}, and see docs/formulations.md for the mathematics. An instance is plain if it
 * has no actions or constraints. Each formulation is listed with its folder and its use.
 *
 * <ul>
 *   <li>{@code counting/MckpToIlp}: Theorem 1, the default for a plain MCKP.
 *   <li>{@code counting/StarGnapToIlp}: Theorem 6, the default for a plain star.
 *   <li>{@code binary/MckpToBinaryIlp}: a plain MCKP under {@code --formulation binary}.
 *   <li>{@code binary/MckpToSideIlp}: an MCKP that is not plain.
 *   <li>{@code binary/AllRowsIlp}: any instance under {@code export --all-rows}.
 *   <li>{@code tree/GnapToCladeIlp}: the default for a tree that is no star.
 *   <li>{@code tree/GnapToPiecewiseIlp}: such a tree under {@code --formulation tangents} or {@code
 *       binary}, and a star under {@code binary} or if it is not plain.
 *   <li>{@code tree/TreeLp}: the LP relaxation that bounds a tree before any ILP is built.
 * </ul>
 */
@Internal
@NullMarked
package org.gnap.reduction;

import org.gnap.problem.Internal;
import org.jspecify.annotations.NullMarked;
