package org.gnap.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gnap.analysis.wording.AlternativeTables;
import org.gnap.analysis.wording.Highlights;
import org.gnap.choice.Choices;
import org.gnap.choice.ListView;
import org.gnap.choice.Plan;
import org.gnap.problem.Evaluator;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.ranking.Ranking;
import org.gnap.solve.Solver;
import org.gnap.text.Figures;
import org.gnap.text.Names;

/**
 * The best few plans of a question, each proven to within the gap. Immutable.
 *
 * <p>Two plans count as different if they pay for different actions, or if some taxon's project has
 * another cost of its own or another use of a constraint. A plan does not count if it has a
 * dominated row, given the actions that it pays for, or an action that it could do without.
 */
public final class Alternatives {
  private static final int MAX_PLANS = 1000;

  /**
   * One of the plans.
   *
   * @param value as {@link Result#value}
   * @param cost its exact cost, with its actions
   * @param difference how it differs from the best plan
   * @param plan its rows, as {@link Result#plan}
   */
  public record Entry(
      BigDecimal value, BigDecimal cost, Difference difference, List<Result.Choice> plan) {}

  /**
   * A funded project or item, or a paid action.
   *
   * @param group the taxon or class. It is empty for an action
   * @param plans how many of the listed plans have it
   */
  public record Frequency(String group, String name, int plans) {}

  private final Result best;
  private final List<Entry> entries = new ArrayList<>();
  private final SortedMap<Integer, Integer> timesFunded = new TreeMap<>();
  private final SortedMap<Integer, Integer> timesPaid = new TreeMap<>();
  private final int wanted;
  private final Optional<String> stop;

  private Alternatives(Result result, Ranking ranking, int wanted) {
    this.wanted = wanted;
    stop = ranking.stop();
    best =
        ranking.plans().isEmpty() || ranking.plans().get(0).equals(result.chosenRows())
            ? result
            : result.withPlan(ranking.plans().get(0));
    ranking.plans().forEach(this::add);
  }

  private void add(Plan plan) {
    Instance instance = best.instance();
    Choices choices = instance.choices();
    Evaluator evaluator = instance.evaluator();
    entries.add(
        new Entry(
            instance.valueFunction().reportedValue(plan),
            evaluator.reportedCost(plan),
            Difference.between(instance, best.chosenRows(), instance, plan),
            new ListView<>(plan.size(), entry -> Result.Choice.of(choices, plan, entry))));
    IntStream.range(0, plan.size())
        .filter(entry -> evaluator.isFunded(choices.groupOf(plan, entry), plan.row(entry)))
        .forEach(entry -> timesFunded.merge(plan.row(entry), 1, Integer::sum));
    choices.details().paid(plan).stream()
        .forEach(action -> timesPaid.merge(action, 1, Integer::sum));
  }

  /**
   * Finds {@code plans} plans, the result's among them: the most valuable within its budget, or the
   * cheapest that reach its target. The search keeps to what the result has left of the solver's
   * time limit.
   *
   * @throws InputException if {@code plans} is not from 1 to 1,000, or the question has both a
   *     budget and a target
   */
  public static Alternatives of(Solver solver, Result result, int plans) {
    check(result.question(), plans);
    if (result.isNested()) {
      throw new InputException("a step of a priority list has no alternatives");
    }
    return new Alternatives(
        result,
        switch (result.status()) {
          case OPTIMAL -> Ranking.of(solver, result, plans);
          case INFEASIBLE -> new Ranking(List.of(), Optional.empty());
          case FEASIBLE, UNKNOWN ->
              new Ranking(List.of(), Optional.of("the search for the best plan did not finish."));
        },
        plans);
  }

  /**
   * Checks the arguments of {@link #of}, so that they can be refused before the first solve.
   *
   * @throws InputException as {@link #of} does
   */
  public static void check(Question question, int plans) {
    if (plans < 1 || plans > MAX_PLANS) {
      throw new InputException(
          "the number of alternatives must be from 1 to " + Figures.grouped(MAX_PLANS));
    } else if (question.kind() == Question.Kind.DECIDE) {
      throw new InputException("alternatives need a budget or a target, and not both");
    }
  }

  /** The result with the first of the plans, which may beat the given one within its gap. */
  public Result best() {
    return best;
  }

  /** The plans that were proven, the best first. */
  public List<Entry> plans() {
    return Collections.unmodifiableList(entries);
  }

  /** Whether {@link #plans} has as many as were asked for, or all that exist. */
  public boolean isComplete() {
    return stop.isEmpty();
  }

  /** Says why there are fewer plans than were asked for, if there are. */
  public List<String> notes() {
    if (stop.isPresent()) {
      return List.of(
          "Only "
              + entries.size()
              + " of "
              + wanted
              + " alternatives "
              + (entries.size() == 1 ? "is" : "are")
              + " proven: "
              + stop.get());
    }
    return entries.size() == wanted
        ? List.of()
        : List.of(
            "Only "
                + Names.count(entries.size(), "plan counts", "plans count")
                + " as different. Any other has a dominated row or an unused action.");
  }

  /** Each project or item that some plan funds, in the instance's order. */
  public List<Frequency> funded() {
    Choices choices = best.instance().choices();
    List<Frequency> all = new ArrayList<>();
    timesFunded.forEach(
        (row, plans) ->
            all.add(
                new Frequency(
                    choices.groupName(choices.groupOf(row)), choices.rowName(row), plans)));
    return List.copyOf(all);
  }

  /** Each action that some plan pays for, in the order given. */
  public List<Frequency> actions() {
    List<Result.Action> all = best.instance().actions();
    return timesPaid.entrySet().stream()
        .map(each -> new Frequency("", all.get(each.getKey()).name(), each.getValue()))
        .toList();
  }

  /** How many of the plans fund the row. */
  @Internal
  public int timesFunded(int row) {
    return timesFunded.getOrDefault(row, 0);
  }

  /** The summary that {@code gnap solve --alternatives} adds. */
  @Override
  public String toString() {
    return Highlights.Section.text(AlternativeTables.of(this, 20, 2), notes());
  }
}
