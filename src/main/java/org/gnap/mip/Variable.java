package org.gnap.mip;

/**
 * A bounded variable of a {@link LinearModel}, which makes it. Its name is short and holds no text
 * of the user's.
 *
 * @param index its place in the model, and in every point of the model
 * @param step the spacing of the values that an integer solver tries
 * @param onGrid whether the values that matter all lie on those steps. If not, bounds allow for
 *     rounding to a step
 * @param branchesFirst whether a search should fix it before the others
 */
public record Variable(
    int index,
    String name,
    boolean isInteger,
    double lower,
    double upper,
    double step,
    boolean onGrid,
    boolean branchesFirst) {}
