package org.gnap.search;

/**
 * Whether the frontier method must repeat the steps that stored exports were made with.
 *
 * <p>A stored solution verifies only against the very model that was exported, and the rows of a
 * presolved model depend on which plan the presolve finds. So a change to the pricing, the rounds
 * or the expanding core that could alter that plan, even among ties, must be switched off under
 * {@link #STORED_EXPORTS} and listed there. {@code ReleaseTest} checks some of those exports.
 */
public enum Compatibility {
  /** Every improvement is on. */
  NONE,

  /**
   * For the presolve of an export. It differs from {@link #NONE} in exactly these ways:
   *
   * <ul>
   *   <li>{@code Forest.searchesEnvelope}: envelopes are always scanned line by line. A binary
   *       search may break ties differently.
   *   <li>{@code Lines.candidates}: a node may have any number of candidate lines without a stall.
   *   <li>{@code ExpandingCore.review}: the {@code ResidueBound} is never used.
   *   <li>{@code CoreSearch}'s constructor: values are not divided by their common step.
   *   <li>{@code CoreSearch.maximisingAim}: the best known plan does not serve as a cutoff.
   * </ul>
   */
  STORED_EXPORTS
}
