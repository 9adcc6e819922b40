package org.gnap.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.analysis.BudgetCurve;
import org.gnap.analysis.PriorityList;
import org.gnap.number.Exact;
import org.gnap.problem.Result;

/**
 * Holds each step of a priority list to the best plan that keeps the step before, by enumeration.
 */
public final class Nestings {
  private Nestings() {}

  /** Some plans' costs, in no order, of which one may come twice. */
  public static List<BigDecimal> budgets(Programme example, Random random) {
    List<List<Programme.Pick>> plans = example.plans();
    return Stream.generate(
            () ->
                example
                    .sum("cost", "", plans.get(random.nextInt(plans.size())))
                    .stripTrailingZeros())
        .limit(4)
        .toList();
  }

  /** The programme's own budget and target play no part. */
  public static void check(
      Programme example, List<BigDecimal> budgets, PriorityList list, double gap) {
    assertThat(list.curve().points().stream().map(point -> point.question().budget().orElseThrow()))
        .containsExactlyElementsOf(budgets.stream().map(Exact::of).toList());
    List<Programme.Action> given = List.copyOf(example.actions);
    List<Programme.Judged> free = allowed(example);
    Optional<Result> before = Optional.empty();
    for (BigDecimal budget : new TreeSet<>(budgets)) {
      Optional<BigDecimal> optimum = best(free.stream(), budget);
      assertThat(list.at(budget).isPresent()).isEqualTo(optimum.isPresent());
      if (optimum.isEmpty()) {
        continue;
      }
      PriorityList.Step step = list.at(budget).orElseThrow();
      List<Programme.Pick> kept =
          before.map(result -> example.picks(result.plan())).orElse(List.of());
      List<Programme.Judged> nested =
          allowed(example).stream()
              .filter(plan -> lowersNone(example, kept, plan.picks()))
              .toList();
      Programme.Judged found = example.judge(example.picks(step.result().plan()));
      assertThat(nested).contains(found);
      assertThat(step.result().status()).isEqualTo(Result.Status.OPTIMAL);
      assertThat(step.result().cost())
          .isEqualByComparingTo(found.cost())
          .isLessThanOrEqualTo(budget);
      assertClose(found.value(), best(nested.stream(), budget).orElseThrow(), gap);
      assertClose(step.result().value(), found.value(), 1e-14);
      assertClose(step.free().value(), optimum.get(), gap + 1e-14);
      List<Programme.Action> paid = example.paid(found.picks());
      assertThat(step.result().actions().stream().map(Result.Action::name))
          .containsExactlyElementsOf(paid.stream().map(Programme.Action::name).toList());
      before.ifPresent(result -> checkEntering(result, step, list));
      before = Optional.of(step.result());
      example.actions.replaceAll(
          action ->
              paid.contains(action)
                  ? new Programme.Action(
                      action.name(), action.cost(), action.staff(), action.region(), 1)
                  : action);
    }
    Collections.copy(example.actions, given);
  }

  private static void checkEntering(Result before, PriorityList.Step step, PriorityList list) {
    Rankings.checkChanges(before.plan(), step.entering(), step.result().plan());
    assertThat(step.entering().changes())
        .allMatch(change -> change.to().benefit().compareTo(change.from().benefit()) >= 0);
    assertThat(step.entering().dropped()).isEmpty();
    assertThat(step.entering().added().stream().map(Result.Action::name))
        .containsExactlyElementsOf(
            list.curve().actions().stream()
                .filter(each -> each.budgets().get(0).compareTo(step.budget()) == 0)
                .map(BudgetCurve.Funded::name)
                .toList());
  }

  private static List<Programme.Judged> allowed(Programme example) {
    return example.plans().stream()
        .filter(picks -> example.meets(picks, example.limits, true))
        .map(example::judge)
        .toList();
  }

  /** The copies of a class are held to each other by rising value. */
  private static boolean lowersNone(
      Programme example, List<Programme.Pick> before, List<Programme.Pick> after) {
    Comparator<Programme.Pick> order =
        Comparator.comparingInt(Programme.Pick::group).thenComparing(example::benefit);
    List<Programme.Pick> low = before.stream().sorted(order).toList();
    List<Programme.Pick> high = after.stream().sorted(order).toList();
    return IntStream.range(0, low.size())
        .allMatch(i -> example.benefit(high.get(i)).compareTo(example.benefit(low.get(i))) >= 0);
  }

  private static Optional<BigDecimal> best(Stream<Programme.Judged> plans, BigDecimal budget) {
    return plans
        .filter(plan -> plan.cost().compareTo(budget) <= 0)
        .map(Programme.Judged::value)
        .max(BigDecimal::compareTo);
  }

  private static void assertClose(BigDecimal found, BigDecimal best, double gap) {
    assertThat(best.subtract(found).abs())
        .as("%s against %s", found, best)
        .isLessThanOrEqualTo(best.multiply(BigDecimal.valueOf(gap)));
  }
}
