package org.gnap.generate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gnap.problem.Gnap;
import org.gnap.problem.Rules;
import org.gnap.problem.Tree;

/**
 * Random programmes for the taxa of a tree: projects with shared actions or with constraints. Every
 * taxon has a free project.
 */
public enum ProgrammeFamily {
  /**
   * One or two paid projects for each taxon. Each has its own cost, and needs up to two shared
   * actions more than the one before. A few actions are widely needed.
   */
  RECOVERY,
  /** Twenty dear actions, alone or in ten combinations. Each taxon gains from up to five. */
  THREATS,
  /** One site for every three taxa. A taxon survives as in the best protected site of its range. */
  SITES,
  /** Up to three paid projects a taxon, spread over five years that each have a budget. */
  YEARS,
  /**
   * Up to three paid projects a taxon, with a cap on the spend in each of ten regions, and a least
   * number of funded taxa in each of five groups.
   */
  REGIONS;

  /** An instance with its rules, and the budget that they were drawn for. */
  public record DrawnProgramme(Gnap instance, BigDecimal budget) {}

  /** Draws a programme. Its budget is {@code share} of {@link ProgrammeDraft#totalCost}. */
  public DrawnProgramme draw(Tree tree, double share, Random random) {
    ProgrammeDraft draft = new ProgrammeDraft(tree, random);
    switch (this) {
      case RECOVERY -> draft.recovery();
      case THREATS -> draft.threats();
      case SITES -> draft.sites();
      case YEARS -> draft.years();
      case REGIONS -> draft.regions();
    }
    long budget = (long) (share * (double) draft.totalCost);
    Rules rules = Rules.none();
    for (String constraint : constraints(draft, budget, share)) {
      rules = rules.withConstraint(constraint);
    }
    return new DrawnProgramme(
        Gnap.of(tree, draft.projects.build()).with(rules), BigDecimal.valueOf(budget));
  }

  private List<String> constraints(ProgrammeDraft draft, long budget, double share) {
    if (this == YEARS) {
      return IntStream.rangeClosed(1, ProgrammeDraft.YEARS)
          .mapToObj(year -> "year" + year + "<=" + budget * (11 + 3L * year) / 100)
          .toList();
    }
    List<String> constraints = new ArrayList<>();
    for (String region : draft.regions) {
      constraints.add("cost[region=" + region + "]<=" + budget * 13 / 100);
    }
    double fundedShare = Math.min(1, 2.75 * share);
    draft.taxaPerGroup.forEach(
        (group, taxa) ->
            constraints.add("funded[group=" + group + "]>=" + (long) (fundedShare * taxa)));
    return constraints;
  }
}
