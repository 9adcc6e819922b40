package org.gnap.reduction;

import com.carrotsearch.hppc.IntArrayList;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.problem.Choices;
import org.gnap.problem.ChoicesBuilder;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Plan;
import org.gnap.problem.Question;
import org.gnap.problem.Tree;

/**
 * Corollary 3: the taxa hang from a spine of unit edges, at whose end a new taxon can be saved for
 * one more cost unit. Saving it secures the whole spine, and is always worth the unit.
 *
 * <p>The paper has unit lengths. Here the new taxon's edge is as long as the longest, so any star
 * will do.
 */
public final class StarToBinaryTree {
  private StarToBinaryTree() {}

  public static Reduction<Plan> of(Gnap source, BigFraction budget, BigFraction target) {
    Tree star = source.tree();
    Choices choices = source.choices();
    long units = Question.of(budget, null).budgetIn(choices);
    if (!star.isStar() || units < choices.minCost()) {
      throw new InputException("Corollary 3 needs a star whose cheapest plan fits the budget");
    }
    Tree.Builder tree = new Tree.Builder();
    ChoicesBuilder projects = new ChoicesBuilder();
    IntArrayList sourceRows = new IntArrayList();
    for (int taxon = 0; taxon < star.taxa(); taxon++) {
      tree.tip(star.name(taxon), star.lengths().exact(star.tipOf(taxon)));
      for (int row = choices.first(taxon); row < choices.end(taxon); row++) {
        projects.add(
            star.name(taxon),
            choices.rowName(row),
            choices.costs().exact(row),
            choices.benefits().exact(row),
            1);
        sourceRows.add(row);
      }
    }
    String added = new FreshNames(choices).from("x*");
    BigFraction longest = star.lengths().exact(star.lengths().largest());
    BigFraction unit = choices.costs().unit();
    tree.tip(added, longest);
    projects
        .add(added, "none", BigFraction.ZERO, BigFraction.ZERO, 1)
        .add(added, "save", unit, BigFraction.ONE, 1);
    for (int spine = 1; spine < star.taxa(); spine++) {
      tree.clade(2, BigFraction.ONE);
    }
    Question question =
        Question.of(unit.multiply(units + 1), target.add(longest).add(star.taxa() - 1));
    return new Reduction<>(
        Gnap.aligned(tree.root(2), projects.build()),
        question,
        plan -> {
          int[] rows =
              IntStream.range(0, star.taxa())
                  .map(taxon -> sourceRows.get(plan.row(taxon)))
                  .toArray();
          if (choices.costs().total(Plan.of(rows)) > units) {
            // The plan spent the extra unit elsewhere. It has the new taxon's whole edge to spare.
            int paid =
                IntStream.range(0, rows.length)
                    .filter(taxon -> rows[taxon] > choices.first(taxon))
                    .findFirst()
                    .orElseThrow();
            rows[paid]--;
          }
          return Plan.of(rows);
        });
  }
}
