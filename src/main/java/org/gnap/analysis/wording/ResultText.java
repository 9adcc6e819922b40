package org.gnap.analysis.wording;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.analysis.Explanation;
import org.gnap.analysis.FundedRow;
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
  private static final int MAX_HEADINGS = 8;
  private static final int MAX_FUNDED = 10;
  private static final int MAX_HIGHLIGHTS = 20;
  private static final int MAX_NAMES = 3;

  private final Result result;
  private final Instance instance;
  private final Choices choices;
  private final Terms terms;
  private final Explanation explanation;

  public ResultText(Result result, Explanation explanation) {
    this.result = result;
    this.explanation = explanation;
    instance = result.instance();
    choices = instance.choices();
    terms = instance.terms();
  }

  public String text() {
    StringBuilder text = new StringBuilder(Verdict.of(result) + "\n\n");
    Highlights.of(explanation, MAX_HIGHLIGHTS, MAX_NAMES)
        .forEach(section -> text.append(section.text()).append('\n'));
    text.append(figures());
    result.runNotes().forEach(note -> text.append("  ").append(note).append('\n'));
    text.append('\n').append(spendTable());
    int funded = explanation.fundedRows().size();
    if (funded > MAX_FUNDED) {
      text.append(
          "\nThe " + MAX_FUNDED + " that add most, of " + Figures.grouped(funded) + " funded:\n");
    } else if (funded > 0) {
      text.append("\nFunded:\n");
    }
    text.append(funded > 0 ? fundedTable() : "");
    return text.toString().stripTrailing();
  }

  private TextTable figures() {
    TextTable table = new TextTable("lrl");
    BigDecimal baseline = instance.evaluator().baseline();
    double added =
        explanation.fundedRows().isEmpty() ? 0 : result.value().subtract(baseline).doubleValue();
    String gained =
        "this plan adds "
            + (instance.valueFunction().isExact()
                ? Figures.grouped(result.value().subtract(baseline))
                : Figures.rounded(added, 7));
    String valueName = instance instanceof Gnap gnap ? gnap.valueName() : "";
    table.add(
        "Value",
        instance.evaluator().shown(result.value()),
        remark("the target is ", result.question().target()).orElse(valueName));
    table.add(baselineLabel(), instance.evaluator().shown(baseline), gained);
    if (instance instanceof Gnap gnap) {
      double whole = gnap.tree().totalLength();
      String treeLabel = gnap.isWeighted() ? "Whole tree and weights" : "Whole tree";
      table.add(
          gnap.measure() == Objective.DIVERSITY ? treeLabel : "All taxa",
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
        remark("of ", result.question().budget()).orElse(""));
    explanation
        .marginalPrice()
        .ifPresent(
            price ->
                table.add(
                    "Marginal price", Figures.rounded(price, 4), "value per extra unit of budget"));
    return table.add(
        "Method", result.method(), Figures.rounded(Math.max(0.001, result.seconds()), 2) + " s");
  }

  private static Optional<String> remark(String prefix, Optional<BigFraction> amount) {
    return amount.map(exact -> prefix + Figures.grouped(Exact.decimal(exact)));
  }

  private String baselineLabel() {
    if (instance.isPlain()) {
      return instance.unlocked().choices() == choices ? "Cheapest plan" : "Cheapest plan, no locks";
    }
    return instance.evaluator().isDoingNothingFree()
        ? "Doing nothing"
        : "Cheapest " + terms.row() + "s";
  }

  private TextTable spendTable() {
    List<Subtotal> headings = Subtotal.byRowName(instance, result.chosenRows());
    boolean hasCosts =
        instance.actions().isEmpty()
            || headings.stream().anyMatch(each -> each.cost().signum() > 0);
    String costHeading = instance.actions().isEmpty() ? "spend" : "own cost";
    TextTable table =
        new TextTable("lrr").add(terms.row(), terms.groups(), hasCosts ? costHeading : "");
    for (Subtotal each : Subtotal.truncate(headings, MAX_HEADINGS)) {
      table.add(
          each.heading(),
          Figures.grouped(each.count()),
          hasCosts ? Figures.grouped(each.cost()) : "");
    }
    return table;
  }

  private String fundedTable() {
    boolean replaced = !explanation.replacements().isEmpty();
    boolean hasExtraCosts = explanation.hasExtraCosts();
    TextTable table = new TextTable("llrrrrrr");
    String cost = instance.actions().isEmpty() ? "cost" : "own cost";
    List<String> headings =
        new ArrayList<>(List.of(terms.group(), terms.row(), cost, terms.benefit(), "adds"));
    headings.addAll(hasExtraCosts ? List.of("extra cost", "per extra cost") : List.of("per cost"));
    headings.add(replaced ? "loss if replaced" : "");
    table.add(headings);
    for (int i : explanation.topByGain(MAX_FUNDED)) {
      FundedRow funding = explanation.fundedRows().get(i);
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
      cells.add(replaced ? explanation.replacements().get(i).text() : "");
      table.add(cells);
    }
    return table + (hasExtraCosts ? "  " + FundedRow.extraCostMeaning(instance) + "\n" : "");
  }
}
