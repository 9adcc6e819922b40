package org.gnap.analysis;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.problem.Evaluator;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.text.Figures;

/**
 * What a plan spends under one heading, such as a project's name or a category.
 *
 * @param count the taxa or classes under it
 * @param funded those of them that get more than their cheapest row
 */
@Internal
public record Subtotal(String heading, long count, long funded, BigDecimal cost) {
  public static List<Subtotal> byRowName(Instance instance, Plan plan) {
    return by(instance, plan, entry -> instance.choices().rowName(plan.row(entry)));
  }

  /** By falling cost. A taxon counts under each action that it needs. */
  public static List<Subtotal> byAction(Explanation why) {
    return why.actions().stream()
        .map(
            each ->
                new Subtotal(
                    each.action().name(),
                    each.taxa().size(),
                    each.taxa().size(),
                    each.action().cost()))
        .sorted(Comparator.comparing(Subtotal::cost).reversed())
        .toList();
  }

  /** Nothing if the instance has no categories. */
  public static List<Subtotal> byCategory(Instance instance, Plan plan) {
    return instance instanceof Gnap gnap && !gnap.categories().isEmpty()
        ? by(gnap, plan, gnap.categories()::get)
        : List.of();
  }

  /** At most so many of the headings, the last of which sums up all that did not fit. */
  public static List<Subtotal> top(List<Subtotal> headings, int most) {
    if (headings.size() <= most) {
      return headings;
    }
    List<Subtotal> rest = headings.subList(most - 1, headings.size());
    Subtotal others =
        new Subtotal(
            "(" + Figures.grouped(rest.size()) + " others)",
            rest.stream().mapToLong(Subtotal::count).sum(),
            rest.stream().mapToLong(Subtotal::funded).sum(),
            rest.stream().map(Subtotal::cost).reduce(BigDecimal.ZERO, BigDecimal::add));
    return Stream.concat(headings.stream().limit(most - 1), Stream.of(others)).toList();
  }

  /** The headings, by falling cost. */
  private static List<Subtotal> by(
      Instance instance, Plan plan, IntFunction<String> headingOfEntry) {
    Choices choices = instance.choices();
    Evaluator evaluator = instance.evaluator();
    Map<String, long[]> totals = new LinkedHashMap<>();
    for (int entry = 0; entry < plan.size(); entry++) {
      int row = plan.row(entry);
      long[] total = totals.computeIfAbsent(headingOfEntry.apply(entry), heading -> new long[3]);
      total[0] += plan.count(entry);
      total[1] += evaluator.isFunded(choices.groupOf(plan, entry), row) ? plan.count(entry) : 0;
      total[2] += plan.count(entry) * choices.cost(row);
    }
    return totals.entrySet().stream()
        .map(
            each ->
                new Subtotal(
                    each.getKey(),
                    each.getValue()[0],
                    each.getValue()[1],
                    choices.costs().amount(each.getValue()[2])))
        .sorted(Comparator.comparing(Subtotal::cost).reversed())
        .toList();
  }
}
