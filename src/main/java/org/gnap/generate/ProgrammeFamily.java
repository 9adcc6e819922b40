package org.gnap.generate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.problem.Gnap;
import org.gnap.problem.Rules;
import org.gnap.problem.Tree;

/**
 * Random programmes for the taxa of a tree: projects with shared actions or with constraints. Every
 * taxon has a free project.
 */
public enum ProgrammeFamily {
  /**
   * One or two paid projects a taxon, each with a cost of its own and up to two more shared
   * actions. A few actions are widely needed.
   */
  RECOVERY,
  /** Twenty dear actions, alone or in ten combinations. Each taxon gains from up to five. */
  THREATS,
  /**
   * A site for every three taxa. A taxon has the survival of the best protected site in its range.
   */
  SITES,
  /** Up to three paid projects a taxon, spread over five years that each have a budget. */
  YEARS,
  /**
   * As many, with a cap on the spend in each of ten regions, and a least number funded in each of
   * five groups.
   */
  REGIONS;

  /** An instance with its rules, and the budget that they were drawn for. */
  public record Programme(Gnap instance, BigDecimal budget) {}

  /** The budget is a share of what all actions and each taxon's dearest project cost together. */
  public Programme draw(Tree tree, double share, Random random) {
    Draft draft = new Draft(tree, random);
    switch (this) {
      case RECOVERY -> draft.recovery();
      case THREATS -> draft.threats();
      case SITES -> draft.sites();
      case YEARS -> draft.years();
      case REGIONS -> draft.regions();
    }
    long budget = (long) (share * (double) draft.total);
    Rules rules = Rules.none();
    for (String constraint : constraints(draft, budget, share)) {
      rules = rules.withConstraint(constraint);
    }
    return new Programme(
        Gnap.of(tree, draft.projects.build()).with(rules), BigDecimal.valueOf(budget));
  }

  private List<String> constraints(Draft draft, long budget, double share) {
    if (this == YEARS) {
      return IntStream.rangeClosed(1, Draft.YEARS)
          .mapToObj(year -> "year" + year + "<=" + budget * (11 + 3L * year) / 100)
          .toList();
    }
    return Stream.concat(
            draft.regions.stream()
                .map(region -> "cost[region=" + region + "]<=" + budget * 13 / 100),
            draft.groups.entrySet().stream()
                .map(
                    group ->
                        "funded[group="
                            + group.getKey()
                            + "]>="
                            + (long) (Math.min(1, 2.75 * share) * group.getValue())))
        .toList();
  }
}
