package org.gnap.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gnap.analysis.BudgetCurve;
import org.gnap.analysis.Explanation;
import org.gnap.analysis.PriorityList;
import org.gnap.cli.output.EnumLabels;
import org.gnap.cli.output.Json;
import org.gnap.cli.output.ResultJson;
import org.gnap.number.Exact;
import org.gnap.problem.Instance;
import org.gnap.problem.Result;
import org.gnap.problem.Terms;
import org.gnap.report.Report;
import org.gnap.solve.Solver;
import org.gnap.text.CsvWriter;

/**
 * The output of {@code sweep} over budgets.
 *
 * @param priorities the priority list whose curve this is, if it is nested
 * @param markedBudget the budget whose plan is written and reported, if one was given
 */
record BudgetSweep(
    Solver solver,
    BudgetCurve curve,
    Optional<PriorityList> priorities,
    Optional<BigDecimal> markedBudget)
    implements SweepCommand.SweepOutput {

  private static BigDecimal budget(Result result) {
    return Exact.decimal(result.question().budget().orElseThrow());
  }

  private Instance instance() {
    return curve.points().get(0).instance();
  }

  private Terms terms() {
    return instance().terms();
  }

  @Override
  public Optional<Result> infeasibility() {
    return curve.points().stream().anyMatch(Result::hasPlan)
        ? Optional.empty()
        : curve.points().stream()
            .filter(point -> point.status() == Result.Status.UNKNOWN)
            .findFirst()
            .or(() -> Optional.of(curve.points().get(0)));
  }

  @Override
  public String text() {
    return priorities.isPresent()
        ? priorities.get() + "\n\n--funded FILE.csv lists all that enters, step by step."
        : curve + "\n\n--funded FILE.csv lists all that is funded, by " + terms().row() + ".";
  }

  @Override
  public void fields(JsonGenerator json) throws IOException {
    Json.objects(
        json,
        "points",
        curve.points(),
        point -> {
          ResultJson.summary(json, point, point.method());
          nesting(json, point);
        });
    Json.objects(
        json,
        "funded",
        curve.funded(),
        each -> {
          json.writeStringField(terms().group(), each.group());
          json.writeStringField(terms().row(), each.name());
          budgets(json, each);
        });
    if (!instance().actions().isEmpty()) {
      Json.objects(
          json,
          "actions",
          curve.actions(),
          each -> {
            json.writeStringField("action", each.name());
            json.writeNumberField("cost", each.cost());
            budgets(json, each);
          });
    }
  }

  private Optional<PriorityList.Step> step(BigDecimal budget) {
    return priorities.flatMap(steps -> steps.at(budget));
  }

  /** Returns the step at which a project or action is first funded, or 0 if not nested. */
  private int firstStep(BudgetCurve.Funded funded) {
    return step(funded.budgets().get(0)).map(PriorityList.Step::number).orElse(0);
  }

  private void nesting(JsonGenerator json, Result point) throws IOException {
    Optional<PriorityList.Step> step = step(budget(point));
    if (step.isPresent()) {
      Result free = step.get().free();
      json.writeNumberField("step", step.get().number());
      json.writeNumberField("freeValue", free.hasPlan() ? free.value() : null);
      json.writeStringField("freeStatus", EnumLabels.of(free.status()));
      json.writeNumberField("loss", step.get().loss().orElse(null));
      ResultJson.difference(json, step.get().entering(), point.instance());
    }
  }

  private void budgets(JsonGenerator json, BudgetCurve.Funded funded) throws IOException {
    if (priorities.isPresent()) {
      json.writeNumberField("step", firstStep(funded));
    }
    json.writeArrayFieldStart("budgets");
    for (BigDecimal budget : funded.budgets()) {
      json.writeNumber(budget);
    }
    json.writeEndArray();
  }

  @Override
  public void writePoints(Writer out) throws IOException {
    List<String> always = List.of("budget", "status", "value", "bound", "gap", "cost", "funded");
    CsvWriter csv =
        new CsvWriter(out, headers(always, "step", "free_value", "free_status", "loss"));
    for (Result result : curve.points()) {
      csv.number(budget(result)).text(EnumLabels.of(result.status()));
      if (result.hasPlan()) {
        csv.number(result.value())
            .number(result.bound())
            .number(result.gap())
            .number(result.cost())
            .number(curve.fundedCount(result));
      } else {
        csv.number(priorities.isPresent() ? ",,,,,,,," : ",,,,");
      }
      Optional<PriorityList.Step> step = step(budget(result));
      if (step.isPresent()) {
        Result free = step.get().free();
        csv.number(step.get().number())
            .number(free.hasPlan() ? free.value().toPlainString() : "")
            .text(EnumLabels.of(free.status()))
            .number(step.get().loss().map(BigDecimal::toPlainString).orElse(""));
      }
      csv.endRow();
    }
  }

  private String[] headers(List<String> always, String... ifNested) {
    return Stream.concat(always.stream(), priorities.stream().flatMap(steps -> Stream.of(ifNested)))
        .toArray(String[]::new);
  }

  /** For a priority list, the rows are sorted by the step at which they enter. */
  @Override
  public void writeFunded(Writer out) throws IOException {
    // The copies of a class may enter at different steps.
    boolean hasCopies =
        priorities.isPresent() && instance().rows().stream().anyMatch(row -> row.count() > 1);
    List<String> always =
        List.of(terms().group(), terms().row(), "cost", "first_budget", "times", "budgets");
    CsvWriter csv =
        new CsvWriter(out, hasCopies ? headers(always, "step", "counts") : headers(always, "step"));
    Map<List<String>, String> counts = hasCopies ? counts() : Map.of();
    for (BudgetCurve.Funded each :
        Stream.concat(curve.actions().stream(), curve.funded().stream())
            .sorted(Comparator.comparingInt(this::firstStep))
            .toList()) {
      csv.text(each.group())
          .text(each.name())
          .number(each.cost())
          .number(each.budgets().get(0))
          .number(each.budgets().size())
          .text(String.join("; ", each.budgets().stream().map(BigDecimal::toPlainString).toList()));
      if (priorities.isPresent()) {
        csv.number(firstStep(each));
      }
      if (hasCopies) {
        csv.text(counts.getOrDefault(List.of(each.group(), each.name()), ""));
      }
      csv.endRow();
    }
  }

  /** For each class and item, how many copies take it at each step at which any do. */
  private Map<List<String>, String> counts() {
    return priorities.stream()
        .flatMap(steps -> steps.steps().stream())
        .flatMap(step -> step.result().plan().stream())
        .collect(
            Collectors.groupingBy(
                row -> List.of(row.group(), row.name()),
                Collectors.mapping(row -> Long.toString(row.count()), Collectors.joining("; "))));
  }

  /** Explains the plan of the largest budget up to {@code markedBudget}, or else the middle one. */
  @Override
  public Explanation plan() {
    List<Result> rising =
        curve.points().stream()
            .filter(Result::hasPlan)
            .sorted(Comparator.comparing(BudgetSweep::budget))
            .toList();
    Optional<Result> marked =
        markedBudget.flatMap(
            max ->
                rising.stream()
                    .filter(point -> budget(point).compareTo(max) <= 0)
                    .reduce((a, b) -> b));
    return Explanation.of(solver, marked.orElse(rising.get(rising.size() / 2)));
  }

  @Override
  public Report report(Explanation plan) {
    return priorities.map(steps -> Report.of(plan, steps)).orElseGet(() -> Report.of(plan, curve));
  }
}
