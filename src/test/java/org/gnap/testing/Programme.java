package org.gnap.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.analysis.Explanation;
import org.gnap.io.Newick;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Locks;
import org.gnap.problem.Mckp;
import org.gnap.problem.Objective;
import org.gnap.problem.Projects;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.problem.Rules;
import org.gnap.problem.SuccessRule;

/**
 * A small problem with actions and rules, held as plain numbers, and an oracle that enumerates its
 * plans in exact decimals. It shares no arithmetic with the product.
 */
public final class Programme {
  /** A lock is 1 for in, -1 for out, and else 0. */
  record Action(String name, BigDecimal cost, BigDecimal staff, String region, int lock) {}

  record Row(
      String name,
      BigDecimal cost,
      BigDecimal benefit,
      double success,
      List<Integer> needs,
      BigDecimal staff) {}

  /** A weight of -1 is none. */
  record Group(
      String name,
      String region,
      BigDecimal threshold,
      double weight,
      long copies,
      List<Row> rows) {}

  /** An edge, with the groups below it. */
  record Edge(BigDecimal length, List<Integer> below) {}

  /** An empty region is no filter. */
  record Limit(String sum, String region, boolean isCeiling, BigDecimal amount) {
    String text() {
      return sum
          + (region.isEmpty() ? "" : "[region=" + region + "]")
          + (isCeiling ? "<=" : ">=")
          + amount.toPlainString();
    }
  }

  /** One row of one copy of a group. */
  record Pick(int group, Row row) {}

  /** A plan with its figures. */
  record Judged(List<Pick> picks, BigDecimal cost, BigDecimal value) {}

  final List<Action> actions = new ArrayList<>();
  final List<Group> groups = new ArrayList<>();
  final List<Edge> edges = new ArrayList<>();
  final List<Limit> limits = new ArrayList<>();

  /** Empty for an MCKP. */
  String newick = "";

  Objective objective = Objective.DIVERSITY;
  SuccessRule rule = SuccessRule.MIX;
  Optional<BigDecimal> floor = Optional.empty();
  Optional<BigDecimal> budget = Optional.empty();
  Optional<BigDecimal> target = Optional.empty();

  private final Map<Pick, BigDecimal> survivals = new HashMap<>();
  private Optional<List<Judged>> allowed = Optional.empty();

  Programme() {}

  public Instance instance() {
    Rules rules = Rules.none();
    for (Limit limit : limits) {
      rules = rules.withConstraint(limit.text());
    }
    if (newick.isEmpty()) {
      Mckp.Builder items = Mckp.builder();
      groups.forEach(
          group ->
              group
                  .rows()
                  .forEach(
                      row ->
                          items
                              .add(
                                  group.name(),
                                  row.name(),
                                  row.cost(),
                                  row.benefit(),
                                  group.copies())
                              .column("staff", row.staff().toPlainString())
                              .column("region", group.region())));
      return items.build().with(rules);
    }
    rules = rules.withObjective(objective);
    rules = objective == Objective.SECURED ? rules.withThreshold("least") : rules;
    Locks locks =
        Locks.on(
            Gnap.of(Newick.parse(newick), projects())
                .with(floor.isPresent() ? rules.withFloor(floor.get().toPlainString()) : rules));
    actions.stream()
        .filter(action -> action.lock() > 0)
        .forEach(action -> locks.lockAction(action.name()));
    actions.stream()
        .filter(action -> action.lock() < 0)
        .forEach(action -> locks.forbidAction(action.name()));
    return locks.apply();
  }

  private Projects projects() {
    Projects.Builder projects = Projects.builder().successRule(rule);
    actions.forEach(
        action ->
            projects
                .action(action.name(), action.cost())
                .column("staff", action.staff().toPlainString())
                .column("region", action.region()));
    for (Group group : groups) {
      for (Row row : group.rows()) {
        projects
            .add(group.name(), row.name(), row.cost(), row.benefit())
            .needs(
                row.needs().stream()
                    .map(action -> actions.get(action).name())
                    .toArray(String[]::new))
            .column("staff", row.staff().toPlainString())
            .column("region", group.region())
            .column("least", group.threshold().toPlainString());
        if (hasSuccesses()) {
          projects.success(row.success());
        }
      }
      if (group.weight() >= 0) {
        projects.weight(group.name(), group.weight());
      }
    }
    return projects.build();
  }

  public Question question() {
    return budget.isEmpty() && target.isEmpty()
        ? Question.maximise()
        : Question.of(budget.map(Exact::of).orElse(null), target.map(Exact::of).orElse(null));
  }

  private boolean hasSuccesses() {
    return groups.stream()
        .flatMap(group -> group.rows().stream())
        .anyMatch(row -> row.success() < 1);
  }

  private boolean isFree(Row row) {
    return row.cost().signum() == 0
        && row.needs().stream().allMatch(action -> actions.get(action).cost().signum() == 0);
  }

  /** The row's survival under the success rule, or an item's value. */
  BigDecimal benefit(Pick pick) {
    return survivals.computeIfAbsent(
        pick,
        same -> {
          Row row = pick.row();
          if (!hasSuccesses()) {
            return row.benefit();
          }
          Function<Row, BigDecimal> product =
              each -> BigDecimal.valueOf(each.success()).multiply(each.benefit());
          BigDecimal own = product.apply(row);
          BigDecimal free =
              groups.get(pick.group()).rows().stream()
                  .filter(each -> isFree(each) && (rule != SuccessRule.MIX || each.success() == 1))
                  .map(rule == SuccessRule.MIX ? Row::benefit : product)
                  .max(BigDecimal::compareTo)
                  .orElse(BigDecimal.ZERO);
          return switch (rule) {
            case MIX ->
                own.add(BigDecimal.ONE.subtract(BigDecimal.valueOf(row.success())).multiply(free));
            case INDEPENDENT ->
                isFree(row) ? own : own.add(BigDecimal.ONE.subtract(own).multiply(free));
            case PRODUCT -> own;
          };
        });
  }

  List<Action> paid(List<Pick> picks) {
    return IntStream.range(0, actions.size())
        .filter(
            action ->
                actions.get(action).lock() > 0
                    || picks.stream().anyMatch(pick -> pick.row().needs().contains(action)))
        .mapToObj(actions::get)
        .toList();
  }

  BigDecimal sum(String column, String region, List<Pick> picks) {
    Stream<BigDecimal> ofRows =
        picks.stream()
            .filter(pick -> region.isEmpty() || groups.get(pick.group()).region().equals(region))
            .map(
                pick ->
                    switch (column) {
                      case "cost" -> pick.row().cost();
                      case "staff" -> pick.row().staff();
                      case "funded" -> isFree(pick.row()) ? BigDecimal.ZERO : BigDecimal.ONE;
                      default -> benefit(pick);
                    });
    Stream<BigDecimal> ofActions =
        paid(picks).stream()
            .filter(action -> region.isEmpty() || action.region().equals(region))
            .map(
                action ->
                    column.equals("cost")
                        ? action.cost()
                        : column.equals("staff") ? action.staff() : BigDecimal.ZERO);
    return Stream.concat(ofRows, ofActions).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private BigDecimal value(List<Pick> picks) {
    BigDecimal value = BigDecimal.ZERO;
    for (Pick pick : picks) {
      Group group = groups.get(pick.group());
      BigDecimal weight =
          BigDecimal.valueOf(
              group.weight() >= 0
                  ? group.weight()
                  : objective == Objective.DIVERSITY && !newick.isEmpty() ? 0 : 1);
      value =
          value.add(
              objective != Objective.SECURED
                  ? weight.multiply(benefit(pick))
                  : benefit(pick).compareTo(group.threshold()) >= 0 ? weight : BigDecimal.ZERO);
    }
    for (Edge edge : objective == Objective.DIVERSITY ? edges : List.<Edge>of()) {
      BigDecimal lost =
          edge.below().stream()
              .map(group -> BigDecimal.ONE.subtract(benefit(picks.get(group))))
              .reduce(BigDecimal.ONE, BigDecimal::multiply);
      value = value.add(edge.length().multiply(BigDecimal.ONE.subtract(lost)));
    }
    return value;
  }

  Judged judge(List<Pick> picks) {
    return new Judged(picks, sum("cost", "", picks), value(picks));
  }

  boolean meets(List<Pick> picks, List<Limit> some, boolean withFloor) {
    return some.stream()
            .allMatch(
                limit ->
                    sum(limit.sum(), limit.region(), picks).compareTo(limit.amount())
                            * (limit.isCeiling() ? 1 : -1)
                        <= 0)
        && (!withFloor
            || floor.isEmpty()
            || picks.stream().allMatch(pick -> benefit(pick).compareTo(floor.get()) >= 0));
  }

  /** Every plan that the locks leave. */
  List<List<Pick>> plans() {
    List<List<Pick>> plans = List.of(List.of());
    for (int i = 0; i < groups.size(); i++) {
      int group = i;
      List<Pick> picks =
          groups.get(group).rows().stream()
              .filter(
                  row -> row.needs().stream().allMatch(action -> actions.get(action).lock() >= 0))
              .map(row -> new Pick(group, row))
              .toList();
      for (int copy = 0; copy < groups.get(group).copies(); copy++) {
        plans =
            plans.stream()
                .flatMap(
                    plan ->
                        picks.stream()
                            .map(pick -> Stream.concat(plan.stream(), Stream.of(pick)).toList()))
                .toList();
      }
    }
    return plans;
  }

  private boolean fits(BigDecimal cost) {
    return budget.filter(most -> cost.compareTo(most) > 0).isEmpty();
  }

  private boolean reaches(Judged plan) {
    return target.filter(least -> plan.value().compareTo(least) < 0).isEmpty();
  }

  /** The plans that meet the rules, and the budget or else the target. */
  List<Judged> allowed() {
    if (allowed.isEmpty()) {
      allowed =
          Optional.of(
              plans().stream()
                  .filter(picks -> fits(sum("cost", "", picks)) && meets(picks, limits, true))
                  .map(this::judge)
                  .filter(plan -> budget.isPresent() || reaches(plan))
                  .toList());
    }
    return allowed.get();
  }

  public boolean isFeasible() {
    return !allowed().isEmpty();
  }

  /**
   * Holds a finished run to the oracle: its status, its plan and that plan's figures, its bound and
   * its gap.
   */
  public void check(Result result, double gap) {
    if (!isFeasible()) {
      assertThat(result.status()).isEqualTo(Result.Status.INFEASIBLE);
      checkConflict(String.join(" ", result.runNotes()));
      return;
    }
    checkWhatItClaims(result);
    assertThat(result.hasPlan()).as("%s", result).isTrue();
    if (budget.isPresent() && target.isPresent()) {
      assertThat(result.answer())
          .contains(
              allowed().stream().anyMatch(this::reaches) ? Result.Answer.YES : Result.Answer.NO);
      return;
    }
    assertThat(result.status()).as("%s", result).isEqualTo(Result.Status.OPTIMAL);
    Judged found = judge(picks(result));
    BigDecimal figure = target.isPresent() ? found.cost() : found.value();
    assertThat(figure.subtract(optimum()).abs())
        .isLessThanOrEqualTo(figure.max(optimum()).multiply(BigDecimal.valueOf(gap)));
  }

  /**
   * Holds a plan for a budget alone to the cheapest of those that are worth as much, if there are
   * actions or a threshold. Returns whether some dearer plan has the very same value.
   */
  public boolean checkThatItIsCheapest(Result result) {
    if (target.isPresent()
        || !result.hasPlan()
        || (actions.isEmpty() && objective != Objective.SECURED)) {
      return false;
    }
    Judged found = judge(picks(result));
    assertThat(allowed())
        .as("%s", this)
        .noneMatch(
            plan ->
                plan.value().compareTo(found.value()) >= 0
                    && plan.cost().compareTo(found.cost()) < 0);
    return allowed().stream()
        .anyMatch(
            plan ->
                plan.value().compareTo(found.value()) == 0
                    && plan.cost().compareTo(found.cost()) > 0);
  }

  /** Changes the question to this budget with no target. */
  public Programme atBudget(BigDecimal amount) {
    budget = Optional.of(amount);
    target = Optional.empty();
    allowed = Optional.empty();
    return this;
  }

  /** The least cost for a target alone, and else the most value. */
  public BigDecimal optimum() {
    return budget.isEmpty() && target.isPresent()
        ? allowed().stream().map(Judged::cost).min(BigDecimal::compareTo).orElseThrow()
        : allowed().stream().map(Judged::value).max(BigDecimal::compareTo).orElseThrow();
  }

  /**
   * The figures of the allowed plans that pass the test, and miss any target by at most the
   * shortfall. The test is given how often a plan takes each row, by its group's name and its own,
   * and each action, by "" and its name.
   */
  public List<Figures> allowedWhere(Predicate<Map<List<String>, Long>> test, BigDecimal shortfall) {
    return plans().stream()
        .filter(
            picks ->
                fits(sum("cost", "", picks))
                    && meets(picks, limits, true)
                    && test.test(taken(picks)))
        .map(this::judge)
        .filter(plan -> plan.value().add(shortfall).compareTo(target.orElse(BigDecimal.ZERO)) >= 0)
        .map(plan -> new Figures(plan.cost().doubleValue(), plan.value().doubleValue()))
        .toList();
  }

  /** A plan's cost and value. */
  public record Figures(double cost, double value) {}

  private Map<List<String>, Long> taken(List<Pick> picks) {
    return Stream.concat(
            picks.stream().map(pick -> List.of(groups.get(pick.group()).name(), pick.row().name())),
            paid(picks).stream().map(action -> List.of("", action.name())))
        .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
  }

  /** Every row and action, locked out or not, by the keys of {@link #allowedWhere}. */
  public List<List<String>> rowsAndActions() {
    return Stream.concat(
            groups.stream()
                .flatMap(
                    group -> group.rows().stream().map(row -> List.of(group.name(), row.name()))),
            actions.stream().map(action -> List.of("", action.name())))
        .toList();
  }

  /** Holds a run that may have been stopped to the oracle: all that it says must be true. */
  public void checkWhatItClaims(Result result) {
    if (!result.hasPlan()) {
      assertThat(result.status())
          .isIn(
              Result.Status.UNKNOWN,
              isFeasible() ? Result.Status.UNKNOWN : Result.Status.INFEASIBLE);
      return;
    }
    Judged found = judge(picks(result));
    boolean onCost = budget.isEmpty() && target.isPresent();
    assertThat(
            meets(found.picks(), limits, true) && fits(found.cost()) && (!onCost || reaches(found)))
        .isTrue();
    assertThat(result.cost()).isEqualByComparingTo(found.cost());
    assertThat(result.value())
        .isBetween(found.value().multiply(new BigDecimal("0.999999999999998")), found.value());
    assertThat(result.actions().stream().map(Result.Action::name))
        .containsExactlyElementsOf(paid(found.picks()).stream().map(Action::name).toList());
    assertThat(result.constraints().stream().map(Result.Constraint::used))
        .usingElementComparator(BigDecimal::compareTo)
        .containsExactlyElementsOf(
            limits.stream().map(limit -> sum(limit.sum(), limit.region(), found.picks())).toList());
    if (onCost) {
      assertThat(result.bound()).isLessThanOrEqualTo(optimum());
    } else {
      assertThat(result.bound())
          .isGreaterThanOrEqualTo(
              optimum()
                  .round(new MathContext(16, RoundingMode.FLOOR))
                  .multiply(new BigDecimal("0.999999999999999")));
    }
    result
        .answer()
        .filter(Result.Answer.YES::equals)
        .ifPresent(yes -> assertThat(reaches(found)).isTrue());
  }

  /**
   * Holds what each action adds to the value of the plan in which its taxa have fallen back.
   * Returns how many help several taxa.
   */
  public long checkGains(Result result, List<Explanation.Action> gains) {
    List<Pick> plan = picks(result);
    for (Explanation.Action each : gains) {
      Predicate<Integer> isLost = action -> actions.get(action).name().equals(each.action().name());
      Predicate<Integer> isLeft =
          isLost
              .negate()
              .and(
                  action ->
                      paid(plan).contains(actions.get(action))
                          || actions.get(action).cost().signum() == 0);
      Row nothing =
          new Row("nothing", BigDecimal.ZERO, BigDecimal.ZERO, 1, List.of(), BigDecimal.ZERO);
      List<Pick> without =
          plan.stream()
              .map(
                  pick ->
                      pick.row().needs().stream().noneMatch(isLost)
                          ? pick
                          : groups.get(pick.group()).rows().stream()
                              .filter(
                                  row ->
                                      (row.cost().compareTo(pick.row().cost()) <= 0
                                              || row.equals(cheapest(pick.group())))
                                          && row.needs().stream().allMatch(isLeft))
                              .map(row -> new Pick(pick.group(), row))
                              .max(Comparator.comparing(this::benefit))
                              .orElse(new Pick(pick.group(), nothing)))
              .toList();
      assertThat(each.gain())
          .as("%s", this)
          .isCloseTo(value(plan).subtract(value(without)).doubleValue(), within(1e-10));
    }
    return gains.stream().filter(each -> each.taxa().size() > 1).count();
  }

  /** The group's row of the least cost with its actions, and of those the first best. */
  private Row cheapest(int group) {
    Comparator<Row> byFullCost =
        Comparator.comparing(
            row ->
                row.needs().stream()
                    .map(action -> actions.get(action).cost())
                    .reduce(row.cost(), BigDecimal::add));
    return groups.get(group).rows().stream()
        .min(byFullCost.thenComparing(row -> benefit(new Pick(group, row)).negate()))
        .orElseThrow();
  }

  private List<Pick> picks(Result result) {
    return picks(result.plan());
  }

  List<Pick> picks(List<Result.Choice> plan) {
    List<Pick> picks = new ArrayList<>();
    for (int group = 0; group < groups.size(); group++) {
      for (Result.Choice choice : plan) {
        for (Row row :
            choice.group().equals(groups.get(group).name())
                ? groups.get(group).rows()
                : List.<Row>of()) {
          picks.addAll(
              Collections.nCopies(
                  row.name().equals(choice.name()) ? (int) choice.count() : 0,
                  new Pick(group, row)));
        }
      }
    }
    return picks;
  }

  /** The conditions that a note names must conflict, and must not without any one of them. */
  private void checkConflict(String note) {
    List<Predicate<List<Pick>>> named = new ArrayList<>();
    limits.stream()
        .map(Limit::text)
        .distinct()
        .filter(text -> note.contains("'" + text + "'"))
        .forEach(
            text ->
                named.add(
                    picks ->
                        meets(
                            picks,
                            limits.stream().filter(limit -> limit.text().equals(text)).toList(),
                            false)));
    Map<String, Predicate<List<Pick>>> others =
        Map.of(
            "the floor", picks -> meets(picks, List.of(), true),
            "the budget", picks -> fits(sum("cost", "", picks)),
            "the target", picks -> reaches(judge(picks)));
    others.forEach(
        (words, condition) -> named.addAll(note.contains(words) ? List.of(condition) : List.of()));
    Matcher remedy = Pattern.compile("The least budget that works is ([\\d.]*\\d)").matcher(note);
    List<List<Pick>> plans = plans();
    if (remedy.find()) {
      assertThat(
              plans.stream()
                  .filter(picks -> meets(picks, limits, true))
                  .map(picks -> sum("cost", "", picks))
                  .min(BigDecimal::compareTo)
                  .orElseThrow())
          .isEqualByComparingTo(remedy.group(1));
    }
    assertThat(plans)
        .as(note)
        .noneMatch(picks -> named.stream().allMatch(condition -> condition.test(picks)));
    for (int i = 0; i < named.size(); i++) {
      int without = i;
      assertThat(plans)
          .as(note)
          .anyMatch(
              picks ->
                  IntStream.range(0, named.size())
                      .allMatch(j -> j == without || named.get(j).test(picks)));
    }
  }

  @Override
  public String toString() {
    return String.join(
        "\n",
        newick + " " + objective + " " + rule + " floor " + floor + " " + question(),
        actions.toString(),
        groups.toString(),
        limits.stream().map(Limit::text).toList().toString());
  }
}
