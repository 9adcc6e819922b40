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

  /** Every budget, and then at most so many steps, with so many names in a cell. */
  public static List<Highlights.Section> of(PriorityList list, int mostRows, int mostNames) {
    return list.steps().isEmpty()
        ? List.of(losses(list))
        : List.of(entering(list, mostRows, mostNames), losses(list));
  }

  private static Highlights.Section losses(PriorityList list) {
    BigDecimal baseline = list.curve().instance().evaluator().baseline();
    List<List<String>> rows =
        list.curve().points().stream()
            .sorted(Comparator.comparing(FundingByBudget::budget))
            .map(point -> line(list, point, baseline))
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

  private static List<String> line(PriorityList list, Result point, BigDecimal baseline) {
    Optional<PriorityList.Step> step = list.at(FundingByBudget.budget(point));
    List<String> cells = new ArrayList<>(list.curve().cells(point));
    String status = cells.remove(cells.size() - 1);
    cells.add(0, step.map(each -> Integer.toString(each.number())).orElse(""));
    cells.addAll(
        step.flatMap(each -> each.loss().map(loss -> loss(each.free(), loss, baseline)))
            .orElse(List.of("", "", "")));
    cells.add(
        status
            + step.filter(
                    each ->
                        each.result().isNested() && each.free().status() != Result.Status.OPTIMAL)
                .map(each -> "; free: " + BudgetCurve.status(each.free()))
                .orElse(""));
    return cells;
  }

  private static List<String> loss(Result free, BigDecimal loss, BigDecimal baseline) {
    Evaluator evaluator = free.instance().evaluator();
    double gain = free.value().subtract(baseline).doubleValue();
    return List.of(
        evaluator.shown(free.value()),
        Figures.rounded(loss.doubleValue(), 4),
        loss.signum() <= 0 || gain <= 0 ? "" : Figures.percent(loss.doubleValue(), gain));
  }

  private static Highlights.Section entering(PriorityList list, int mostRows, int mostNames) {
    Instance instance = list.curve().instance();
    boolean hasActions = !instance.actions().isEmpty();
    List<PriorityList.Step> steps = list.steps();
    List<List<String>> rows =
        new ListView<>(
            steps.size(), step -> entering(list, steps.get(step), hasActions, mostNames));
    return Highlights.Section.of(
        "The priority list",
        hasActions ? "rrll" : "rrl",
        hasActions
            ? List.of("step", "budget", "actions that enter", "projects that enter")
            : List.of("step", "budget", instance.terms().row() + "s that enter"),
        rows,
        mostRows,
        "Each step keeps "
            + (hasActions
                ? "the actions of the one before and "
                : "what the one before bought, or better, and ")
            + "lowers no "
            + instance.terms().benefit()
            + ". Those that add most come first.");
  }

  private static List<String> entering(
      PriorityList list, PriorityList.Step step, boolean hasActions, int mostNames) {
    List<String> cells =
        new ArrayList<>(List.of(Integer.toString(step.number()), Figures.grouped(step.budget())));
    if (hasActions) {
      cells.add(
          Names.first(
              step.entering().added().stream().map(Result.Action::name).toList(),
              2 * mostNames,
              ", "));
    }
    cells.add(
        step.entering().changes().isEmpty()
            ? "none"
            : Names.first(list.enteringByGain(step), mostNames, "; "));
    return cells;
  }
}
