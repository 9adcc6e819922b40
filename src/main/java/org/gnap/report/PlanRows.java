package org.gnap.report;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gnap.analysis.Funding;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.problem.Gnap;
import org.gnap.problem.Terms;
import org.gnap.text.Figures;

/** The report's table: a row for each entry of the plan, those that add most first. */
final class PlanRows {
  /** Beyond this the page would be slow to open. */
  static final int MOST = 100_000;

  /** A column. Numeric ones are sorted as numbers. */
  record Heading(String text, boolean numeric) {}

  private record Cells(Heading heading, IntFunction<String> ofEntry) {}

  private final List<Cells> columns = new ArrayList<>();
  private final int[] order;

  PlanRows(PageContents report) {
    Plan plan = report.plan();
    Choices choices = report.instance().choices();
    Terms terms = report.instance().terms();
    List<Funding> funded = report.why().funded();
    int[] fundingOf = report.why().placesInFunded();
    order =
        IntStream.concat(
                Arrays.stream(report.why().top(MOST)).map(i -> funded.get(i).entry()),
                IntStream.range(0, plan.size()).filter(entry -> fundingOf[entry] < 0))
            .limit(MOST)
            .toArray();
    add(terms.group(), false, entry -> choices.groupName(choices.groupOf(plan.row(entry))));
    if (report.instance() instanceof Gnap gnap && !gnap.categories().isEmpty()) {
      add("category", false, gnap.categories()::get);
    }
    add(terms.row(), false, entry -> choices.rowName(plan.row(entry)));
    if (!report.instance().actions().isEmpty()) {
      add("needs", false, report.why()::needs);
    }
    add(
        report.instance().actions().isEmpty() ? "cost" : "own cost",
        true,
        entry -> Figures.grouped(choices.costs().amount(choices.cost(plan.row(entry)))));
    if (report.instance() instanceof Gnap gnap) {
      add("survival without", true, entry -> Figures.rounded(gnap.baselineSurvival(entry), 4));
      add("survival with", true, entry -> Figures.rounded(gnap.survival(plan.row(entry)), 4));
      if (!gnap.thresholds().isEmpty()) {
        add("secured", false, entry -> report.why().isSecured(entry) ? "yes" : "no");
      }
    } else {
      add("value", true, entry -> Figures.grouped(choices.benefits().decimal(plan.row(entry))));
      add("count", true, entry -> Figures.grouped(plan.count(entry)));
    }
    add(
        "adds",
        true,
        entry ->
            fundingOf[entry] < 0 ? "" : Figures.rounded(funded.get(fundingOf[entry]).gain(), 4));
    if (report.why().hasExtraCosts()) {
      add(
          "extra cost",
          true,
          entry -> fundingOf[entry] < 0 ? "" : funded.get(fundingOf[entry]).extraCostText());
    }
    add(
        report.why().hasExtraCosts() ? "adds per extra cost" : "adds per cost",
        true,
        entry -> fundingOf[entry] < 0 ? "" : funded.get(fundingOf[entry]).gainPerCostText());
    if (!report.why().replacements().isEmpty()) {
      add(
          "loss if replaced",
          true,
          entry ->
              fundingOf[entry] < 0 ? "" : report.why().replacements().get(fundingOf[entry]).text());
    }
    report.extra().forEach(extra -> add(extra.heading(), true, extra.textOfEntry()));
  }

  private void add(String heading, boolean numeric, IntFunction<String> ofEntry) {
    columns.add(
        new Cells(
            new Heading(Character.toUpperCase(heading.charAt(0)) + heading.substring(1), numeric),
            ofEntry));
  }

  List<Heading> headings() {
    return columns.stream().map(Cells::heading).toList();
  }

  /** The first so many rows, each cell with the alignment of its column. */
  List<List<Heading>> first(int rows) {
    return Arrays.stream(order)
        .limit(rows)
        .mapToObj(
            entry ->
                columns.stream()
                    .map(
                        column ->
                            new Heading(column.ofEntry().apply(entry), column.heading().numeric()))
                    .toList())
        .toList();
  }

  /**
   * All rows as a JSON array of arrays of strings, with no character that could end a script
   * element.
   */
  String json() {
    StringBuilder json = new StringBuilder("[");
    for (int entry : order) {
      json.append(json.length() == 1 ? "[" : ",\n[");
      for (Cells column : columns) {
        JsonStringEncoder.getInstance()
            .quoteAsString(column.ofEntry().apply(entry), json.append('"'));
        json.append("\",");
      }
      json.setCharAt(json.length() - 1, ']');
    }
    return json.append(']').toString().replace("<", "\\u003c");
  }
}
