package org.gnap.cli;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.analysis.Explainer;
import org.gnap.analysis.Explanation;
import org.gnap.analysis.Funding;
import org.gnap.choice.Choices;
import org.gnap.io.PlanTable;
import org.gnap.number.Exact;
import org.gnap.problem.Instance;
import org.gnap.problem.Result;
import org.gnap.problem.Terms;
import org.gnap.report.Report;
import org.gnap.solve.Solver;
import org.gnap.text.CsvWriter;
import org.gnap.text.Figures;

/** The results at several budgets, and the budgets at which each row is funded. */
final class BudgetSweep implements SweepCommand.Outcome {
  private static final int MOST_LISTED = 20;

  private final Session session;
  private final Solver solver;
  private final List<Result> results;
  private final Instance instance;
  private final Choices choices;
  private final Terms terms;

  /** The results that have a plan, by rising budget. */
  private final List<Result> rising;

  private final Optional<BigFraction> markedBudget;

  /** For each row, and each group, the places in {@link #rising} at which it is funded. */
  private final SortedMap<Integer, BitSet> fundedRows = new TreeMap<>();

  private final Map<Integer, BitSet> fundedGroups = new LinkedHashMap<>();

  /** How many taxa or classes each result funds, if any. */
  private final Map<Result, Long> fundedCounts = new HashMap<>();

  BudgetSweep(
      Session session, Solver solver, List<Result> results, Optional<BigFraction> markedBudget) {
    this.session = session;
    this.solver = solver;
    this.results = results;
    this.markedBudget = markedBudget;
    instance = results.get(0).instance();
    choices = instance.choices();
    terms = instance.terms();
    rising =
        results.stream()
            .filter(Result::hasPlan)
            .sorted(Comparator.comparing(BudgetSweep::budget))
            .toList();
    for (int place = 0; place < rising.size(); place++) {
      for (Funding funding : Funding.of(instance, rising.get(place).chosenRows())) {
        fundedCounts.merge(rising.get(place), funding.count(), Long::sum);
        fundedRows.computeIfAbsent(funding.row(), row -> new BitSet()).set(place);
        fundedGroups.computeIfAbsent(funding.group(), group -> new BitSet()).set(place);
      }
    }
  }

  private static BigDecimal budget(Result result) {
    return Exact.decimal(result.question().budget().orElseThrow());
  }

  /** The result at the largest budget up to the marked one, or else the middle one. */
  private Result marked() {
    return markedBudget
        .flatMap(
            most ->
                rising.stream()
                    .filter(result -> budget(result).compareTo(Exact.decimal(most)) <= 0)
                    .reduce((a, b) -> b))
        .orElse(rising.get(rising.size() / 2));
  }

  @Override
  public Optional<Result> infeasibility() {
    return rising.isEmpty() ? Optional.of(results.get(0)) : Optional.empty();
  }

  @Override
  public void printText() throws IOException {
    TextTable table = new TextTable("rrrrl").add("budget", "value", "spend", "funded", "status");
    for (Result result : results) {
      String status =
          Labels.of(result.status())
              + (result.status() == Result.Status.FEASIBLE
                  ? ", gap " + Figures.rounded(result.gap(), 2)
                  : "");
      if (result.hasPlan()) {
        table.add(
            Figures.grouped(budget(result)),
            instance.evaluator().shown(result.value()),
            Figures.grouped(result.cost()),
            Figures.grouped(fundedCounts.getOrDefault(result, 0L)),
            status);
      } else {
        table.add(
            Figures.grouped(budget(result)),
            "",
            "",
            "",
            status
                + ": the least budget is "
                + Figures.grouped(choices.costs().amount(choices.minCost())));
      }
    }
    table.print(session);
    if (!fundedGroups.isEmpty()) {
      TextTable when = new TextTable("ll").add(terms.group(), "funded at budgets");
      fundedGroups.entrySet().stream()
          .limit(MOST_LISTED)
          .forEach(each -> when.add(choices.groupName(each.getKey()), ranges(each.getValue())));
      session.line("");
      when.print(session);
    }
    if (fundedGroups.size() > MOST_LISTED) {
      session.line(
          "  and "
              + Figures.grouped(fundedGroups.size() - MOST_LISTED)
              + " more. --funded FILE.csv lists them all, by "
              + terms.row()
              + ".");
    }
    long dropped =
        fundedGroups.values().stream()
            .filter(places -> places.nextClearBit(places.nextSetBit(0)) < rising.size())
            .count();
    session.line(
        "\nOptimal plans need not be nested: a larger budget may drop what a smaller one funds. Here that happens to "
            + terms.count(dropped)
            + ".");
  }

  /** Runs of neighbouring budgets, as in "10 to 30; 50". */
  private String ranges(BitSet places) {
    StringJoiner runs = new StringJoiner("; ");
    for (int from = places.nextSetBit(0);
        from >= 0;
        from = places.nextSetBit(places.nextClearBit(from))) {
      int last = places.nextClearBit(from) - 1;
      runs.add(
          Figures.grouped(budget(rising.get(from)))
              + (last == from ? "" : " to " + Figures.grouped(budget(rising.get(last)))));
    }
    return runs.toString();
  }

  private List<BigDecimal> budgetsAt(BitSet places) {
    return places.stream().mapToObj(place -> budget(rising.get(place))).toList();
  }

  @Override
  public void writeJson(Writer out) throws IOException {
    Json.print(
        out,
        json -> {
          Json.objects(
              json,
              "points",
              results,
              result -> point -> ResultJson.summary(point, result, result.method()));
          Json.objects(
              json,
              "funded",
              List.copyOf(fundedRows.entrySet()),
              each ->
                  row -> {
                    row.writeStringField(
                        terms.group(), choices.groupName(choices.groupOf(each.getKey())));
                    row.writeStringField(terms.row(), choices.rowName(each.getKey()));
                    row.writeArrayFieldStart("budgets");
                    for (BigDecimal budget : budgetsAt(each.getValue())) {
                      row.writeNumber(budget);
                    }
                    row.writeEndArray();
                  });
        });
  }

  @Override
  public void writePoints(Writer out) throws IOException {
    CsvWriter csv =
        new CsvWriter(out, "budget", "status", "value", "bound", "gap", "cost", "funded");
    for (Result result : results) {
      csv.number(budget(result)).text(Labels.of(result.status()));
      if (result.hasPlan()) {
        csv.number(result.value())
            .number(result.bound())
            .number(result.gap())
            .number(result.cost())
            .number(fundedCounts.getOrDefault(result, 0L))
            .endRow();
      } else {
        csv.number(",,,,").endRow();
      }
    }
  }

  @Override
  public void writeFunded(Writer out) throws IOException {
    CsvWriter csv =
        new CsvWriter(out, terms.group(), terms.row(), "cost", "first_budget", "times", "budgets");
    for (Map.Entry<Integer, BitSet> each : fundedRows.entrySet()) {
      List<BigDecimal> budgets = budgetsAt(each.getValue());
      csv.text(choices.groupName(choices.groupOf(each.getKey())))
          .text(choices.rowName(each.getKey()))
          .number(choices.costs().text(each.getKey()));
      csv.number(budgets.get(0))
          .number(budgets.size())
          .text(budgets.stream().map(BigDecimal::toPlainString).collect(Collectors.joining("; ")))
          .endRow();
    }
  }

  @Override
  public void writePlan(Writer out) throws IOException {
    PlanTable.write(
        instance, marked().chosenRows(), Explanation.of(instance, marked().chosenRows()), out);
  }

  @Override
  public Report report(Reports reports) {
    Result result = marked();
    Report.ExtraColumn when =
        new Report.ExtraColumn(
            "funded at budgets",
            entry ->
                ranges(
                    fundedGroups.getOrDefault(
                        choices.groupOf(result.chosenRows().row(entry)), new BitSet())));
    return reports.of(result, Explainer.explain(solver, result, false), rising, Optional.of(when));
  }
}
