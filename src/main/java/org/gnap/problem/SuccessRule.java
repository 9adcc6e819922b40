package org.gnap.problem;

/**
 * How a project's chance of success p and its survival s combine with s0, the taxon's survival
 * under its best free project. A project is free if it and its actions cost nothing.
 */
public enum SuccessRule {
  /**
   * p s + (1 - p) s0: a project that fails, free or not, leaves its taxon as if nothing were done.
   * Here s0 is that of the best free project that is sure: one with a success of 1, or failing
   * that, with a name such as "none" or "Baseline".
   */
  MIX,
  /** p s + (1 - p s) s0, and p s for a free project: a taxon has two independent chances. */
  INDEPENDENT,
  /** p s: a project that fails loses its taxon. */
  PRODUCT
}
