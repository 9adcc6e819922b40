package org.gnap.problem;

/**
 * How a project's chance of success p and its survival s combine with s0, the taxon's survival
 * under its best free project. A project is free if it and its actions cost nothing.
 */
public enum SuccessRule {
  /** p s + (1 - p) s0: a project that fails leaves its taxon as if nothing were done. */
  MIX,
  /** p s + (1 - p s) s0, and p s for a free project: a taxon has two independent chances. */
  INDEPENDENT,
  /** p s: a project that fails loses its taxon. */
  PRODUCT
}
