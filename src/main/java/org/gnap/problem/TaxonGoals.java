package org.gnap.problem;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.number.Rationals;
import org.gnap.number.Rounding;
import org.gnap.text.Names;

/**
 * A GNAP's objective, thresholds and floors, as its {@link Rules} set them for each taxon.
 *
 * @param tree the tree on which plans are valued: a star, unless the objective is diversity
 */
record TaxonGoals(Rules rules, Tree tree, Thresholds thresholds, Thresholds floors) {
  /** The rows must be those from before any lock. */
  static TaxonGoals of(
      Rules rules,
      Tree phylogeny,
      List<Optional<BigFraction>> weights,
      Choices rows,
      Consumer<String> notes) {
    if (rules.threshold().isPresent() != (rules.objective() == Objective.SECURED)) {
      throw new InputException(
          rules.threshold().isPresent()
              ? "withThreshold needs the objective secured. To hold every taxon to a survival, give withFloor"
              : "the objective secured needs withThreshold");
    }
    Tree tree =
        switch (rules.objective()) {
          case DIVERSITY -> weighted(phylogeny, weights);
          case SURVIVORS -> star(phylogeny, orOnes(weights, phylogeny.taxa()));
          case SECURED -> star(phylogeny, summable(orOnes(weights, phylogeny.taxa()), notes));
        };
    TaxonGoals goals =
        new TaxonGoals(
            rules,
            tree,
            rules
                .threshold()
                .map(given -> Thresholds.of(given, "withThreshold", rows, false))
                .orElse(Thresholds.NONE),
            rules
                .floor()
                .map(given -> Thresholds.of(given, "withFloor", rows, true))
                .orElse(Thresholds.NONE));
    goals.thresholds().nearMisses(rows, "threshold").ifPresent(notes);
    goals.floors().nearMisses(rows, "floor").ifPresent(notes);
    return goals;
  }

  /** A weight earns in step with its taxon's survival, just as the taxon's own edge does. */
  private static Tree weighted(Tree phylogeny, List<Optional<BigFraction>> weights) {
    if (weights.isEmpty()) {
      return phylogeny;
    }
    Rationals.Builder lengths = new Rationals.Builder();
    for (int v = 0; v < phylogeny.vertices(); v++) {
      if (phylogeny.isTip(v)) {
        lengths.add(
            phylogeny
                .lengths()
                .exact(v)
                .add(weights.get(phylogeny.taxonAt(v)).orElse(BigFraction.ZERO)));
      } else {
        lengths.add(phylogeny.lengths(), v);
      }
    }
    return phylogeny.withLengths(lengths.build());
  }

  private static Rationals orOnes(List<Optional<BigFraction>> weights, int taxa) {
    Rationals.Builder all = new Rationals.Builder();
    IntStream.range(0, taxa)
        .forEach(
            taxon ->
                all.add(
                    weights.isEmpty()
                        ? BigFraction.ONE
                        : weights.get(taxon).orElse(BigFraction.ONE)));
    return all.build();
  }

  /** Rounds the weights if need be, since secured taxa are counted in whole units. */
  private static Rationals summable(Rationals weights, Consumer<String> notes) {
    Optional<Rounding> rounding =
        Rounding.toFit(weights, RoundingMode.CEILING, weights.size(), taxon -> taxon, taxon -> 1);
    rounding.ifPresent(
        done ->
            notes.accept(
                "The weights have too many digits to add up exactly, so they are rounded up to "
                    + Names.count(done.decimals(), "decimal", "decimals")
                    + "."));
    return rounding.map(Rounding::column).orElse(weights);
  }

  private static Tree star(Tree phylogeny, Rationals weights) {
    return Tree.unitStar(
            IntStream.range(0, phylogeny.taxa()).mapToObj(phylogeny::name).toArray(String[]::new))
        .withLengths(weights.followedBy(new Rationals.Builder().add(0, 0).build()));
  }

  /** The weight that each row secures: its taxon's if it reaches the threshold, and else 0. */
  Rationals securedValues(Choices choices) {
    Rationals.Builder values = new Rationals.Builder();
    for (int taxon = 0; taxon < choices.groups(); taxon++) {
      for (int row = choices.first(taxon); row < choices.end(taxon); row++) {
        if (thresholds.isReached(choices, taxon, row)) {
          values.add(tree.lengths(), tree.tipOf(taxon));
        } else {
          values.add(0, 0);
        }
      }
    }
    return values.build();
  }
}
