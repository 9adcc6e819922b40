package org.gnap.io.tree;

/** What a file has around and between its Newick trees. */
interface TreeContainer {
  /** Moves to the start of the next tree, and returns false at the end of the file. */
  boolean advance();

  /** The taxon that a tip's label means. */
  default String name(String label) {
    return label;
  }

  /** Whether the file calls the current tree the first state of an MCMC chain. */
  default boolean startsChain() {
    return false;
  }
}
