package org.gnap.io.matrix;

import java.util.Optional;
import java.util.function.Predicate;
import org.gnap.io.projects.ActionTable;
import org.gnap.text.Words;

/**
 * The names that the other files give to a matrix's actions and taxa.
 *
 * @param actions the table of actions, which is empty if the matrix has its own costs
 * @param listedTaxa whether a name is a tip of the tree or a row of the taxa, if either is given
 */
record KnownNames(
    ActionTable actions, Combinations combinations, Optional<Predicate<String>> listedTaxa) {
  boolean hasActions() {
    return !actions.rows().isEmpty();
  }

  /** Whether the name is an action's, a combination's or a baseline's. */
  boolean isProject(String name) {
    return combinations.knows(name) || Words.namesBaseline(name);
  }

  boolean isTaxon(String name) {
    return listedTaxa.filter(taxa -> !name.isEmpty() && taxa.test(name)).isPresent();
  }
}
