package org.gnap.problem;

/** An immutable, validated instance of either problem, without a budget or a target. */
public sealed interface Instance permits Gnap, Mckp {
  /** The rows that a plan chooses from. */
  @Internal
  Choices choices();
}
