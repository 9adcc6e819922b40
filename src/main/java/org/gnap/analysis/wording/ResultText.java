package org.gnap.analysis.wording;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.gnap.analysis.Explanation;
import org.gnap.analysis.Funding;
import org.gnap.analysis.Subtotal;
import org.gnap.choice.Choices;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Objective;
import org.gnap.problem.Result;
import org.gnap.problem.Terms;
import org.gnap.text.Figures;
import org.gnap.text.TextTable;

/** A result for a person to read. */
public final class ResultText {
  private static final int MOST_HEADINGS = 8;
  private static final int MOST_FUNDED = 10;
  private static final int MOST_HIGHLIGHTS = 20;
  private static final int MOST_NAMES = 3;

  private final Result result;
  private final Instance instance;
  private final Choices choices;
  private final Terms terms;
  private final Explanation why;

  public ResultText(Result result, Explanation why) {

    this.result = result;
    this.why = why;
    instance = result.instance();
    choices = instance.choices();
    terms = instance.terms();
  }

  public String text() {
    StringBuilder text = new StringBuilder(Verdict.of(result) + "\n\n");
    Highlights.of(why, MOST_HIGHLIGHTS, MOST_NAMES)
        .forEach(section -> text.append(section.text()).append('\n'));
    text.append(figures());
    result.runNotes().forEach(note -> text.append("  ").append(note).append('\n'));
    text.append('\n').append(spend());
    int funded = why.funded().size();
    if (funded > 0) {
      text.append(
              funded > MOST_FUNDED
                  ? "\nThe "
                      + MOST_FUNDED
                      + " that add most, of "
                      + Figures.grouped(funded)
                      + " funded:\n"
                  : "\nFunded:\n")
          .append(funded());
    }
    return text.toString().stripTrailing();
  }

  private TextTable figures() {
    TextTable table = new TextTable("lrl");
    BigDecimal cheapest = instance.evaluator().baseline();
    double added = why.funded().isEmpty() ? 0 : result.value().subtract(cheapest).doubleValue();
    String gained =
        "this plan adds "
            + (instance.valueFunction().isExact()
                ? Figures.grouped(result.value().subtract(cheapest))
                : Figures.rounded(added, 7));
    table.add(
        "Value",
        instance.evaluator().shown(result.value()),
        result
            .question()
            .target()
            .map(target -> "the target is " + Figures.grouped(Exact.decimal(target)))
            .orElse(instance instanceof Gnap gnap ? gnap.valueName() : ""));
    table.add(baselineLabel(), instance.evaluator().shown(cheapest), gained);
    if (instance instanceof Gnap gnap) {
      double whole = gnap.tree().totalLength();
      table.add(
          gnap.measure() != Objective.DIVERSITY
              ? "All taxa"
              : gnap.isWeighted() ? "Whole tree and weights" : "Whole tree",
          Figures.rounded(whole, 10),
          "this plan keeps " + Figures.percent(result.value().doubleValue(), whole));
    } else {
      table.add(
          "Richest plan",
          Figures.grouped(instance.valueFunction().reportedValue(choices.richestPlan())));
    }
    table.add(
        "Spend",
        Figures.grouped(result.cost()),
        result
            .question()
            .budget()
            .map(budget -> "of " + Figures.grouped(Exact.decimal(budget)))
            .orElse(""));
    why.marginalPrice()
        .ifPresent(
            price ->
                table.add(
                    "Marginal price", Figures.rounded(price, 4), "value per extra unit of budget"));
    return table.add(
        "Method", result.method(), Figures.rounded(Math.max(0.001, result.seconds()), 2) + " s");
  }

  private String baselineLabel() {
    if (instance.isPlain()) {
      return instance.unlocked().choices() == choices ? "Cheapest plan" : "Cheapest plan, no locks";
    }
    return instance.evaluator().isDoingNothingFree()
        ? "Doing nothing"
        : "Cheapest " + terms.row() + "s";
  }

  private TextTable spend() {
    List<Subtotal> headings = Subtotal.byRowName(instance, result.chosenRows());
    boolean hasCosts =
        instance.actions().isEmpty()
            || headings.stream().anyMatch(each -> each.cost().signum() > 0);
    TextTable table =
        new TextTable("lrr")
            .add(
                terms.row(),
                terms.groups(),
                instance.actions().isEmpty() ? "spend" : hasCosts ? "own cost" : "");
    Subtotal.top(headings, MOST_HEADINGS)
        .forEach(
            each ->
                table.add(
                    each.heading(),
                    Figures.grouped(each.count()),
                    hasCosts ? Figures.grouped(each.cost()) : ""));
    return table;
  }

  private String funded() {
    boolean replaced = !why.replacements().isEmpty();
    boolean hasExtraCosts = why.hasExtraCosts();
    TextTable table = new TextTable("llrrrrrr");
    List<String> headings =
        new ArrayList<>(
            List.of(
                terms.group(),
                terms.row(),
                instance.actions().isEmpty() ? "cost" : "own cost",
                terms.benefit(),
                "adds"));
    headings.addAll(hasExtraCosts ? List.of("extra cost", "per extra cost") : List.of("per cost"));
    headings.add(replaced ? "loss if replaced" : "");
    table.add(headings);
    for (int i : why.top(MOST_FUNDED)) {
      Funding funding = why.funded().get(i);
      String benefit =
          instance instanceof Gnap gnap
              ? Figures.rounded(gnap.baselineSurvival(funding.group()), 4)
                  + " -> "
                  + Figures.rounded(gnap.survival(funding.row()), 4)
              : Figures.grouped(choices.benefits().decimal(funding.row()));
      List<String> cells =
          new ArrayList<>(
              List.of(
                  choices.groupName(funding.group()),
                  choices.rowName(funding.row())
                      + (funding.count() > 1 ? " x " + Figures.grouped(funding.count()) : ""),
                  Figures.grouped(choices.costs().amount(choices.cost(funding.row()))),
                  benefit,
                  Figures.rounded(funding.gain(), 5)));
      if (hasExtraCosts) {
        cells.add(funding.extraCostText());
      }
      cells.add(funding.gainPerCostText());
      cells.add(replaced ? why.replacements().get(i).text() : "");
      table.add(cells);
    }
    return table + (hasExtraCosts ? "  " + Funding.extraCostMeaning(instance) + "\n" : "");
  }
}
