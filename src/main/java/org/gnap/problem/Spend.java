package org.gnap.problem;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * What a plan spends under one heading, such as a project's name or a category.
 *
 * @param count the taxa or classes under it
 * @param funded those of them that get more than their cheapest row
 */
@Internal
public record Spend(String heading, long count, long funded, BigDecimal cost) {
  public static List<Spend> byRowName(Instance instance, Plan plan) {
    return by(instance.choices(), plan, entry -> instance.choices().rowName(plan.row(entry)));
  }

  /** Nothing if the instance has no categories. */
  public static List<Spend> byCategory(Instance instance, Plan plan) {
    return instance instanceof Gnap gnap && !gnap.categories().isEmpty()
        ? by(gnap.choices(), plan, gnap.categories()::get)
        : List.of();
  }

  /** At most so many of the headings, the last of which sums up all that did not fit. */
  public static List<Spend> top(List<Spend> headings, int most) {
    if (headings.size() <= most) {
      return headings;
    }
    List<Spend> rest = headings.subList(most - 1, headings.size());
    Spend others =
        new Spend(
            "(" + Figures.grouped(rest.size()) + " others)",
            rest.stream().mapToLong(Spend::count).sum(),
            rest.stream().mapToLong(Spend::funded).sum(),
            rest.stream().map(Spend::cost).reduce(BigDecimal.ZERO, BigDecimal::add));
    return Stream.concat(headings.stream().limit(most - 1), Stream.of(others)).toList();
  }

  /** The headings, by falling cost. */
  private static List<Spend> by(Choices choices, Plan plan, IntFunction<String> headingOfEntry) {
    Map<String, long[]> totals = new LinkedHashMap<>();
    for (int entry = 0; entry < plan.size(); entry++) {
      int row = plan.row(entry);
      long[] total = totals.computeIfAbsent(headingOfEntry.apply(entry), heading -> new long[3]);
      total[0] += plan.count(entry);
      total[1] += choices.isFunded(choices.groupOf(plan, entry), row) ? plan.count(entry) : 0;
      total[2] += plan.count(entry) * choices.cost(row);
    }
    return totals.entrySet().stream()
        .map(
            each ->
                new Spend(
                    each.getKey(),
                    each.getValue()[0],
                    each.getValue()[1],
                    choices.costs().amount(each.getValue()[2])))
        .sorted(Comparator.comparing(Spend::cost).reversed())
        .toList();
  }
}
