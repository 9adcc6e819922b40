package org.gnap.analysis.wording;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gnap.analysis.BudgetCurve;
import org.gnap.analysis.FundingByBudget;
import org.gnap.analysis.PriorityList;
import org.gnap.choice.ListView;
import org.gnap.problem.Evaluator;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Result;
import org.gnap.text.Figures;
import org.gnap.text.Names;

/** A priority list for a person to read: what nesting loses, and what enters at each step. */
@Internal
public final class PriorityTables {
  private PriorityTables() {}

  /**
   * A table of at most {@code maxRows} steps with {@code maxNames} names a cell, then one of every
   * budget.
   */
  public static List<Highlights.Section> of(PriorityList list, int maxRows, int maxNames) {
    return list.steps().isEmpty()
        ? List.of(losses(list))
        : List.of(entering(list, maxRows, maxNames), losses(list));
  }

  private static Highlights.Section losses(PriorityList list) {
    BigDecimal baseline = list.curve().instance().evaluator().baseline();
    List<List<String>> rows =
        list.curve().points().stream()
            .sorted(Comparator.comparing(FundingByBudget::budget))
            .map(point -> budgetCells(list, point, baseline))
            .toList();
    return Highlights.Section.of(
        "What nesting loses",
        "rrrrrrrrl",
        List.of(
            "step",
            "budget",
            "value",
            "spend",
            "funded",
            "free optimum",
            "loses",
            "of its gain",
            "status"),
        rows,
        Integer.MAX_VALUE,
        "The free optimum may drop what a smaller budget bought. Its gain is what it adds to doing nothing.");
  }

  private static List<String> budgetCells(PriorityList list, Result point, BigDecimal baseline) {
    Optional<PriorityList.Step> step = list.at(FundingByBudget.budget(point));
    List<String> cells = new ArrayList<>(list.curve().cells(point));
    String status = cells.remove(cells.size() - 1);
    cells.add(0, step.map(each -> Integer.toString(each.number())).orElse(""));
    cells.addAll(
        step.flatMap(each -> each.loss().map(loss -> lossCells(each.free(), loss, baseline)))
            .orElse(List.of("", "", "")));
    if (step.isPresent()
        && step.get().result().isNested()
        && step.get().free().status() != Result.Status.OPTIMAL) {
      status += "; free: " + BudgetCurve.status(step.get().free());
    }
    cells.add(status);
    return cells;
  }

  private static List<String> lossCells(Result free, BigDecimal loss, BigDecimal baseline) {
    Evaluator evaluator = free.instance().evaluator();
    double gain = free.value().subtract(baseline).doubleValue();
    return List.of(
        evaluator.shown(free.value()),
        Figures.rounded(loss.doubleValue(), 4),
        loss.signum() <= 0 || gain <= 0 ? "" : Figures.percent(loss.doubleValue(), gain));
  }

  private static Highlights.Section entering(PriorityList list, int maxRows, int maxNames) {
    Instance instance = list.curve().instance();
    boolean hasActions = !instance.actions().isEmpty();
    List<PriorityList.Step> steps = list.steps();
    List<List<String>> rows =
        new ListView<>(
            steps.size(), step -> enteringCells(list, steps.get(step), hasActions, maxNames));
    return Highlights.Section.of(
        "The priority list",
        hasActions ? "rrll" : "rrl",
        hasActions
            ? List.of("step", "budget", "actions that enter", "projects that enter")
            : List.of("step", "budget", instance.terms().row() + "s that enter"),
        rows,
        maxRows,
        "Each step keeps "
            + (hasActions
                ? "the actions of the one before and "
                : "what the one before bought, or better, and ")
            + "lowers no "
            + instance.terms().benefit()
            + ". Those that add most come first.");
  }

  private static List<String> enteringCells(
      PriorityList list, PriorityList.Step step, boolean hasActions, int maxNames) {
    List<String> cells =
        new ArrayList<>(List.of(Integer.toString(step.number()), Figures.grouped(step.budget())));
    if (hasActions) {
      List<String> added = step.entering().added().stream().map(Result.Action::name).toList();
      cells.add(Names.first(added, 2 * maxNames, ", "));
    }
    cells.add(
        step.entering().changes().isEmpty()
            ? "none"
            : Names.first(list.enteringByGain(step), maxNames, "; "));
    return cells;
  }
}
