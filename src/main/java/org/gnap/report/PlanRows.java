package org.gnap.report;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gnap.analysis.Explanation;
import org.gnap.analysis.FundedRow;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Terms;
import org.gnap.text.Figures;

/** The report's table: a row for each entry of the plan, those that add most first. */
final class PlanRows {
  /** With more rows the page would be slow to open. */
  static final int MAX_ROWS = 100_000;

  /** A heading or a cell. The cells of a numeric column are sorted as numbers. */
  record TextCell(String text, boolean numeric) {
    /** The class that the template gives the cell. */
    String kind() {
      return numeric ? "number" : "text";
    }
  }

  private record PlanColumn(TextCell heading, IntFunction<String> ofEntry) {
    TextCell cell(int entry) {
      return new TextCell(ofEntry.apply(entry), heading.numeric());
    }
  }

  private final List<PlanColumn> columns = new ArrayList<>();

  /** The entries of the plan, in the order of the table. */
  private final int[] order;

  /** For each entry of the plan, its index among the funded entries, or -1. */
  private final int[] fundingOf;

  PlanRows(PageContents contents) {
    Instance instance = contents.instance();
    Explanation explanation = contents.explanation();
    Plan plan = contents.plan();
    Choices choices = instance.choices();
    Terms terms = instance.terms();
    List<FundedRow> funded = explanation.fundedRows();
    fundingOf = explanation.fundedIndexOfEntry();
    order =
        IntStream.concat(
                Arrays.stream(explanation.topByGain(MAX_ROWS)).map(i -> funded.get(i).entry()),
                IntStream.range(0, plan.size()).filter(entry -> fundingOf[entry] < 0))
            .limit(MAX_ROWS)
            .toArray();
    add(terms.group(), false, entry -> choices.groupName(choices.groupOf(plan.row(entry))));
    if (instance instanceof Gnap gnap && !gnap.categories().isEmpty()) {
      add("category", false, gnap.categories()::get);
    }
    add(terms.row(), false, entry -> choices.rowName(plan.row(entry)));
    if (!instance.actions().isEmpty()) {
      add("needs", false, explanation::needs);
    }
    add(
        instance.actions().isEmpty() ? "cost" : "own cost",
        true,
        entry -> Figures.grouped(choices.costs().amount(choices.cost(plan.row(entry)))));
    if (instance instanceof Gnap gnap) {
      add("survival without", true, entry -> Figures.rounded(gnap.baselineSurvival(entry), 4));
      add("survival with", true, entry -> Figures.rounded(gnap.survival(plan.row(entry)), 4));
      if (!gnap.thresholds().isEmpty()) {
        add("secured", false, entry -> explanation.isSecured(entry) ? "yes" : "no");
      }
    } else {
      add("value", true, entry -> Figures.grouped(choices.benefits().decimal(plan.row(entry))));
      add("count", true, entry -> Figures.grouped(plan.count(entry)));
    }
    addIfFunded("adds", i -> Figures.rounded(funded.get(i).gain(), 4));
    if (explanation.hasExtraCosts()) {
      addIfFunded("extra cost", i -> funded.get(i).extraCostText());
    }
    addIfFunded(
        explanation.hasExtraCosts() ? "adds per extra cost" : "adds per cost",
        i -> funded.get(i).gainPerCostText());
    if (!explanation.replacements().isEmpty()) {
      addIfFunded("loss if replaced", i -> explanation.replacements().get(i).text());
    }
    contents.extraColumns().forEach(extra -> add(extra.heading(), true, extra.textOfEntry()));
  }

  private void addIfFunded(String heading, IntFunction<String> ofFunded) {
    add(heading, true, entry -> fundingOf[entry] < 0 ? "" : ofFunded.apply(fundingOf[entry]));
  }

  private void add(String heading, boolean numeric, IntFunction<String> ofEntry) {
    String capitalised = Character.toUpperCase(heading.charAt(0)) + heading.substring(1);
    columns.add(new PlanColumn(new TextCell(capitalised, numeric), ofEntry));
  }

  List<TextCell> headings() {
    return columns.stream().map(PlanColumn::heading).toList();
  }

  /** Returns the cells of the first {@code count} rows. */
  List<List<TextCell>> firstRows(int count) {
    return Arrays.stream(order)
        .limit(count)
        .mapToObj(entry -> columns.stream().map(column -> column.cell(entry)).toList())
        .toList();
  }

  /** Returns all rows as JSON arrays of strings, escaped so that none can end a script element. */
  String json() {
    StringBuilder json = new StringBuilder("[");
    for (int entry : order) {
      json.append(json.length() == 1 ? "[" : ",\n[");
      for (PlanColumn column : columns) {
        JsonStringEncoder.getInstance()
            .quoteAsString(column.ofEntry().apply(entry), json.append('"'));
        json.append("\",");
      }
      json.setCharAt(json.length() - 1, ']');
    }
    return json.append(']').toString().replace("<", "\\u003c");
  }
}
