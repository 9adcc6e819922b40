package org.gnap.problem;

/** What a GNAP's plan is worth. */
public enum Objective {
  /**
   * Expected phylogenetic diversity, plus each taxon's weight times its survival. A weight is 0
   * unless given.
   */
  DIVERSITY("expected diversity"),
  /** The sum of each taxon's weight times its survival. A weight is 1 unless given. */
  SURVIVORS("expected survivors"),
  /**
   * The sum of the weights of the taxa whose survival is at least their threshold. A weight is 1
   * unless given.
   */
  SECURED("taxa secured");

  private final String noun;

  Objective(String noun) {
    this.noun = noun;
  }

  String noun() {
    return noun;
  }
}
