package org.gnap.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.analysis.Alternatives;
import org.gnap.analysis.Difference;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.problem.Simplified;

/**
 * Holds alternatives to the definition, by enumeration. For a programme, which rows, actions and
 * constraints outlast simplifying is the product's word. All figures are the oracle's own.
 */
public final class Rankings {
  /** A plan as the definition sees it. Its merit is its value, or less its cost. */
  private record Candidate(
      List<Integer> rows, List<List<Object>> prices, BitSet paid, BigFraction merit) {}

  private Rankings() {}

  /** Returns the merits of all plans that count, the best first. */
  public static List<BigFraction> check(Case example, Alternatives found, int wanted, double gap) {
    Choices choices = example.instance().choices();
    Question question = example.question();
    Predicate<Integer> isDominated =
        row ->
            IntStream.range(choices.first(choices.groupOf(row)), row)
                .anyMatch(other -> choices.benefits().compare(other, row) >= 0);
    Map<List<Result.Choice>, Case.Priced> counted = new HashMap<>();
    for (Case.Priced plan : Case.allPlans(example.instance())) {
      if (IntStream.range(0, plan.plan().size()).map(plan.plan()::row).noneMatch(isDominated::test)
          && question.budget().filter(most -> Exact.compare(plan.cost(), most) > 0).isEmpty()
          && question.target().filter(least -> Exact.compare(plan.value(), least) < 0).isEmpty()) {
        counted.put(
            IntStream.range(0, plan.plan().size())
                .mapToObj(entry -> Result.Choice.of(choices, plan.plan(), entry))
                .toList(),
            plan);
      }
    }
    Function<Case.Priced, BigFraction> merit =
        plan -> question.target().isPresent() ? plan.cost().negate() : plan.value();
    List<BigFraction> listed = new ArrayList<>();
    for (Alternatives.Entry entry : found.plans()) {
      assertThat(counted).containsKey(entry.plan());
      checkFigures(entry, counted.get(entry.plan()).cost(), counted.get(entry.plan()).value());
      listed.add(merit.apply(counted.get(entry.plan())));
    }
    assertThat(found.plans().stream().map(Alternatives.Entry::plan)).doesNotHaveDuplicates();
    return compare(found, listed, counted.values().stream().map(merit), wanted, gap);
  }

  /** Returns the merits of all plans that count, the best first. */
  public static List<BigFraction> check(
      Programme example, Alternatives found, int wanted, double gap) {
    Simplified simple = found.best().instance().simplified().orElseThrow();
    Choices choices = simple.instance().choices();
    Map<List<Integer>, Candidate> allowed = new HashMap<>();
    for (Programme.Judged plan : example.allowed()) {
      List<Integer> rows = rows(choices, plan.picks());
      if (!rows.contains(-1)) {
        allowed.put(rows, candidate(example, choices, rows, plan));
      }
    }
    Map<List<List<Object>>, List<Candidate>> byPrices =
        allowed.values().stream().collect(Collectors.groupingBy(Candidate::prices));
    Map<List<Object>, BigFraction> counted = new HashMap<>();
    for (Candidate plan : allowed.values()) {
      if (!hasDominatedRow(choices, plan)
          && byPrices.get(plan.prices()).stream()
              .noneMatch(other -> makesNeedless(example, other, plan))) {
        counted.put(List.of(plan.prices(), plan.paid()), plan.merit());
      }
    }
    Choices whole = found.best().instance().choices();
    List<BigFraction> listed = new ArrayList<>();
    Set<List<Object>> seen = new HashSet<>();
    for (Alternatives.Entry entry : found.plans()) {
      Programme.Judged plan = example.judge(example.picks(entry.plan()));
      assertThat(example.allowed()).contains(plan);
      checkFigures(entry, Exact.of(plan.cost()), Exact.of(plan.value()));
      List<Integer> rows =
          rows(whole, plan.picks()).stream()
              .map(row -> simple.forth().apply(Plan.of(new int[] {row})).row(0))
              .sorted()
              .toList();
      Candidate candidate = candidate(example, choices, rows, plan);
      assertThat(counted).containsKey(List.of(candidate.prices(), candidate.paid()));
      assertThat(seen.add(List.of(candidate.prices(), candidate.paid())))
          .as("pays for something else")
          .isTrue();
      listed.add(candidate.merit());
    }
    return compare(found, listed, counted.values().stream(), wanted, gap);
  }

  /** In rising order, with -1 for a row that is not there. */
  private static List<Integer> rows(Choices choices, List<Programme.Pick> picks) {
    return picks.stream()
        .map(
            pick ->
                IntStream.range(choices.first(pick.group()), choices.end(pick.group()))
                    .filter(row -> choices.rowName(row).equals(pick.row().name()))
                    .findFirst()
                    .orElse(-1))
        .sorted()
        .toList();
  }

  private static Candidate candidate(
      Programme example, Choices choices, List<Integer> rows, Programme.Judged plan) {
    BitSet paid = new BitSet();
    rows.forEach(row -> Arrays.stream(choices.details().needs(row)).forEach(paid::set));
    return new Candidate(
        rows,
        rows.stream()
            .map(row -> List.<Object>of(choices.groupOf(row), price(choices, row)))
            .sorted(Comparator.comparing(Object::toString))
            .toList(),
        paid,
        Exact.of(example.target.isPresent() ? plan.cost().negate() : plan.value()));
  }

  /** Less is better in each. */
  private static List<BigFraction> price(Choices choices, int row) {
    return Stream.concat(
            Stream.of(BigFraction.of(choices.cost(row))),
            choices.details().constraints().stream()
                .map(each -> each.rowAmount(row).multiply(each.statement().isCeiling() ? 1 : -1)))
        .toList();
  }

  private static boolean hasDominatedRow(Choices choices, Candidate plan) {
    BitSet rewarding = choices.details().rewarding();
    for (int row : plan.rows()) {
      List<BigFraction> price = price(choices, row);
      for (int other = choices.first(choices.groupOf(row));
          other < choices.end(choices.groupOf(row));
          other++) {
        List<BigFraction> others = price(choices, other);
        List<Integer> needs = Arrays.stream(choices.details().needs(other)).boxed().toList();
        if (!others.equals(price)
            && IntStream.range(0, price.size())
                .allMatch(i -> Exact.compare(others.get(i), price.get(i)) <= 0)
            && choices.benefits().compare(other, row) >= 0
            && needs.stream().allMatch(plan.paid()::get)
            && Arrays.stream(choices.details().needs(row))
                .filter(rewarding::get)
                .allMatch(needs::contains)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * At the same prices, it pays for fewer actions and serves as well, or for the same and is
   * better.
   */
  private static boolean makesNeedless(Programme example, Candidate other, Candidate plan) {
    int order = Exact.compare(other.merit(), plan.merit());
    return other.paid().equals(plan.paid())
        ? order > 0
        : other.paid().stream().allMatch(plan.paid()::get)
            && (order >= 0 || example.target.isPresent());
  }

  private static void checkFigures(Alternatives.Entry entry, BigFraction cost, BigFraction value) {
    assertThat(entry.cost()).isEqualByComparingTo(Exact.decimal(cost));
    assertThat(entry.value().doubleValue())
        .isCloseTo(value.doubleValue(), within(1e-14 * value.doubleValue()));
  }

  private static List<BigFraction> compare(
      Alternatives found,
      List<BigFraction> listed,
      Stream<BigFraction> counted,
      int wanted,
      double gap) {
    List<BigFraction> all = counted.sorted((a, b) -> Exact.compare(b, a)).toList();
    assertThat(listed.size())
        .isBetween(
            found.isComplete() ? Math.min(wanted, all.size()) : 0, Math.min(wanted, all.size()));
    for (int place = 0; place < listed.size(); place++) {
      BigFraction missed = all.get(place).subtract(listed.get(place));
      double most =
          Math.max(
              Math.abs(all.get(place).doubleValue()), Math.abs(listed.get(place).doubleValue()));
      assertThat(Exact.compare(missed.abs(), BigFraction.from(gap * most)))
          .as("plan %s of %s against %s", place + 1, listed, all)
          .isNotPositive();
      checkDifference(found.plans().get(0), found.plans().get(place));
    }
    if (!listed.isEmpty()) {
      assertThat(found.plans().get(0).plan()).isEqualTo(found.best().plan());
    }
    for (Alternatives.Frequency each : found.funded()) {
      assertThat(
              found.plans().stream()
                  .filter(
                      entry ->
                          entry.plan().stream()
                              .anyMatch(
                                  row ->
                                      row.group().equals(each.group())
                                          && row.name().equals(each.name()))))
          .hasSize(each.plans());
    }
    return all;
  }

  private static void checkDifference(Alternatives.Entry best, Alternatives.Entry other) {
    checkChanges(best.plan(), other.difference(), other.plan());
    BigDecimal added =
        Stream.of(
                other.difference().changes().stream()
                    .map(
                        change ->
                            change
                                .to()
                                .cost()
                                .subtract(change.from().cost())
                                .multiply(BigDecimal.valueOf(change.to().count()))),
                other.difference().added().stream().map(Result.Action::cost),
                other.difference().dropped().stream().map(action -> action.cost().negate()))
            .flatMap(costs -> costs)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    assertThat(best.cost().add(added).doubleValue())
        .isCloseTo(
            other.cost().doubleValue(),
            within(1e-14 * best.cost().max(other.cost()).doubleValue()));
  }

  /** The changes must turn the one plan into the other. */
  static void checkChanges(
      List<Result.Choice> from, Difference difference, List<Result.Choice> to) {
    Map<List<String>, Long> left = new HashMap<>();
    BiConsumer<Result.Choice, Integer> add =
        (row, sign) -> left.merge(List.of(row.group(), row.name()), sign * row.count(), Long::sum);
    from.forEach(row -> add.accept(row, 1));
    to.forEach(row -> add.accept(row, -1));
    difference
        .changes()
        .forEach(
            change -> {
              add.accept(change.from(), -1);
              add.accept(change.to(), 1);
            });
    assertThat(left.values()).containsOnly(0L);
  }
}
