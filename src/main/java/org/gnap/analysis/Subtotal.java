package org.gnap.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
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
import org.gnap.problem.Result;
import org.gnap.text.Figures;

/**
 * What a plan spends under one heading, such as a project's name or a category.
 *
 * @param count the taxa or classes under it
 * @param fundedCount how many of them take a funded row
 */
@Internal
public record Subtotal(String heading, long count, long fundedCount, BigDecimal cost) {
  private static final Comparator<Subtotal> DEAREST_FIRST =
      Comparator.comparing(Subtotal::cost).reversed();

  public static List<Subtotal> byRowName(Instance instance, Plan plan) {
    return by(instance, plan, entry -> instance.choices().rowName(plan.row(entry)));
  }

  /** By falling cost. A taxon counts, and counts as funded, under each action that it needs. */
  public static List<Subtotal> byAction(Explanation explanation) {
    return explanation.actions().stream()
        .map(each -> ofAction(each.action(), each.taxa().size()))
        .sorted(DEAREST_FIRST)
        .toList();
  }

  private static Subtotal ofAction(Result.Action action, int taxa) {
    return new Subtotal(action.name(), taxa, taxa, action.cost());
  }

  /** Empty if the instance has no categories. */
  public static List<Subtotal> byCategory(Instance instance, Plan plan) {
    return instance instanceof Gnap gnap && !gnap.categories().isEmpty()
        ? by(gnap, plan, gnap.categories()::get)
        : List.of();
  }

  /** Keeps at most {@code limit} subtotals, the last of which sums up all that did not fit. */
  public static List<Subtotal> truncate(List<Subtotal> subtotals, int limit) {
    if (subtotals.size() <= limit) {
      return subtotals;
    }
    List<Subtotal> rest = subtotals.subList(limit - 1, subtotals.size());
    Subtotal others =
        new Subtotal(
            "(" + Figures.grouped(rest.size()) + " others)",
            rest.stream().mapToLong(Subtotal::count).sum(),
            rest.stream().mapToLong(Subtotal::fundedCount).sum(),
            rest.stream().map(Subtotal::cost).reduce(BigDecimal.ZERO, BigDecimal::add));
    return Stream.concat(subtotals.stream().limit(limit - 1), Stream.of(others)).toList();
  }

  /** Sums the plan's entries by heading, and sorts by falling cost. */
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
    List<Subtotal> subtotals = new ArrayList<>();
    totals.forEach(
        (heading, sum) ->
            subtotals.add(new Subtotal(heading, sum[0], sum[1], choices.costs().amount(sum[2]))));
    return subtotals.stream().sorted(DEAREST_FIRST).toList();
  }
}
