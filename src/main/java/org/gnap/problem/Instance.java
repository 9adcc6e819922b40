package org.gnap.problem;

import java.util.function.IntPredicate;

/** An immutable, validated instance of either problem, without a budget or a target. */
public sealed interface Instance permits Gnap, Mckp {
  /**
   * The same instance with a taxon or class held to one project or item.
   *
   * @throws InputException if either name is unknown
   */
  default Instance lock(String taxon, String project) {
    return new Locks(this).lock(taxon, project).apply();
  }

  /**
   * The same instance without one project or item.
   *
   * @throws InputException if either name is unknown, or nothing is left to choose
   */
  default Instance forbid(String taxon, String project) {
    return new Locks(this).forbid(taxon, project).apply();
  }

  /** The rows that a plan chooses from. */
  @Internal
  Choices choices();

  /** The instance before any row was locked or forbidden. */
  @Internal
  Instance unlocked();

  /** The same instance with only the accepted rows. */
  @Internal
  Instance filter(IntPredicate keepRow);
}
