package org.gnap.report;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.analysis.Alternatives;
import org.gnap.analysis.BudgetCurve;
import org.gnap.analysis.Explanation;
import org.gnap.analysis.PriorityList;
import org.gnap.analysis.TreeSample;
import org.gnap.analysis.wording.AlternativeTables;
import org.gnap.analysis.wording.PriorityTables;
import org.gnap.analysis.wording.Verdict;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.io.Input;
import org.gnap.io.file.ColumnRoles;
import org.gnap.number.Exact;
import org.gnap.problem.InputException;
import org.gnap.problem.Objective;
import org.gnap.problem.Result;
import org.gnap.report.Charts.CurvePoint;
import org.gnap.report.Page.Fact;
import org.gnap.report.PageContents.ExtraColumn;
import org.gnap.text.Figures;
import org.gnap.text.FileFaults;
import org.gnap.text.Names;
import org.gnap.text.OutputFile;
import org.gnap.text.Release;

/**
 * A page for a funder: the verdict, figures, the plan as a table, and what it takes to reproduce
 * it. It is one HTML file that works offline. Immutable: each {@code with} method returns a changed
 * copy.
 */
public final class Report {
  private final PageContents contents;
  private final Optional<String> command;
  private final Optional<Input> input;
  private final List<String> notes;

  private Report(
      PageContents contents, Optional<String> command, Optional<Input> input, List<String> notes) {
    this.contents = contents;
    this.command = command;
    this.input = input;
    this.notes = notes;
  }

  private static Report of(PageContents contents, List<String> runNotes) {
    return new Report(
        contents,
        Optional.empty(),
        Optional.empty(),
        Stream.concat(contents.instance().notes().stream(), runNotes.stream()).toList());
  }

  /**
   * Returns the report of a result, which is marked on a curve of the same instance, such as {@link
   * BudgetCurve#around} gives. If the result is one of the curve's points, the table also says at
   * which budgets each taxon is funded.
   *
   * @throws InputException if the explanation is not of a result, or the curve is of another
   *     instance
   */
  public static Report of(Explanation why, BudgetCurve curve) {
    return of(why, curve, Optional.empty());
  }

  /**
   * Returns the report of one step of a priority list, with the whole list and the value that is
   * lost by nesting its plans.
   *
   * @throws InputException if the explanation is not of one of its steps
   */
  public static Report of(Explanation why, PriorityList list) {
    if (why.result().filter(list.curve().points()::contains).isEmpty()) {
      throw new InputException("a report needs the explanation of a step of the list");
    }
    return of(why, list.curve(), Optional.of(list));
  }

  private static Report of(Explanation why, BudgetCurve curve, Optional<PriorityList> list) {
    Result result =
        why.result()
            .orElseThrow(() -> new InputException("a report needs the explanation of a result"));
    if (result.instance() != curve.instance() && !curve.points().contains(result)) {
      throw new InputException(
          "the curve must be of the very instance object that the result is of");
    }
    Optional<BigDecimal> budget = result.question().budget().map(Exact::decimal);

    String method =
        result.method()
            + ". Value "
            + result.value().toPlainString()
            + ", bound "
            + result.bound().toPlainString()
            + ", gap "
            + Figures.rounded(result.gap(), 2)
            + ". "
            + String.join(" ", result.runNotes());
    String verdict =
        list.flatMap(
                each ->
                    each.at(budget.orElseThrow())
                        .map(step -> Verdict.forFunders(step, each.steps().size())))
            .orElseGet(() -> Verdict.forFunders(result));
    return of(
        new PageContents(
            why,
            verdict,
            OptionalInt.empty(),
            budget,
            curveChart(result, budget.orElse(result.cost()), curve, list),
            fundingColumn(result, curve, list.isPresent()).stream().toList(),
            list.map(each -> PriorityTables.of(each, Page.MAX_HIGHLIGHTS, Page.MAX_NAMES))
                .orElse(List.of()),
            method.strip()),
        curve.notes());
  }

  private static Figure curveChart(
      Result result, BigDecimal budget, BudgetCurve curve, Optional<PriorityList> list) {
    Choices choices = result.instance().choices();
    double markedBudget = budget.min(choices.costs().amount(choices.maxCost())).doubleValue();
    Stream<PriorityList.Step> steps = list.stream().flatMap(each -> each.steps().stream());
    return Charts.budgetCurve(
        result.instance(),
        CurvePoint.ofAll(curve.points().stream())
            .sorted(Comparator.comparingDouble(CurvePoint::budget))
            .toList(),
        CurvePoint.ofAll(steps.map(PriorityList.Step::free)).toList(),
        new CurvePoint(markedBudget, result.value().doubleValue(), true));
  }

  /** Returns the column that says at which steps or budgets of the curve each entry is funded. */
  private static Optional<ExtraColumn> fundingColumn(
      Result result, BudgetCurve curve, boolean isPriorityList) {
    Choices choices = result.instance().choices();
    Plan plan = result.chosenRows();
    if (isPriorityList) {
      String heading = choices.isCounted() ? "first enters at step" : "enters at step";
      return Optional.of(
          new ExtraColumn(heading, entry -> curve.funding().firstStep(plan.row(entry))));
    }
    IntFunction<String> budgets = entry -> curve.funding().ranges(choices.groupOf(plan, entry));
    return curve.points().contains(result)
        ? Optional.of(new ExtraColumn("funded at budgets", budgets))
        : Optional.empty();
  }

  /** Returns the report of a sample's best plan, with its means and a histogram of the optima. */
  public static Report of(TreeSample sample) {
    Plan plan = sample.bestPlan().chosenRows();
    List<TreeSample.Optimum> optima = sample.optima();
    return of(
        new PageContents(
            sample.bestPlan(),
            Verdict.of(sample),
            OptionalInt.of(sample.treesInGains()),
            sample.question().budget().map(Exact::decimal),
            Charts.optimaHistogram(
                sample.bestPlan().instance(),
                optima.stream().mapToDouble(optimum -> optimum.value().doubleValue()).toArray(),
                sample.isProven(),
                sample.bestMean()),
            List.of(
                new ExtraColumn(
                    "chosen on trees",
                    entry -> Figures.percent(sample.timesChosen(plan.row(entry)), optima.size()))),
            List.of(),
            optima.get(0).method()),
        sample.notes());
  }

  /**
   * Adds the alternative plans, and in how many of them each project appears.
   *
   * @throws InputException unless the report is of their {@link Alternatives#best best} result
   */
  public Report withAlternatives(Alternatives alternatives) {
    if (contents.explanation().result().filter(alternatives.best()::equals).isEmpty()) {
      throw new InputException("the report must be of the alternatives' best result");
    }
    ExtraColumn timesFunded =
        new ExtraColumn(
            "in best plans",
            entry -> {
              int times = alternatives.timesFunded(contents.plan().row(entry));
              return times == 0 ? "" : times + " of " + alternatives.plans().size();
            });
    return new Report(
        contents.with(
            timesFunded, AlternativeTables.of(alternatives, Page.MAX_HIGHLIGHTS, Page.MAX_NAMES)),
        command,
        input,
        Stream.concat(notes.stream(), alternatives.notes().stream()).toList());
  }

  /**
   * Adds the input's files with their checksums, the role of each column, and the input's notes. If
   * the input has one tree of many, the page says so at its top.
   */
  public Report withInput(Input read) {
    return new Report(
        contents,
        command,
        Optional.of(read),
        Stream.concat(read.notes().stream(), notes.stream()).distinct().toList());
  }

  /** Adds the command line that reproduces the report. */
  public Report withCommand(String line) {
    return new Report(contents, Optional.of(line), input, notes);
  }

  /** Replaces the notes of the instance, the input, and the curve or sample with {@code others}. */
  public Report withOnlyNotes(List<String> others) {
    return new Report(contents, command, input, List.copyOf(others));
  }

  /**
   * Writes the page, whole or not at all.
   *
   * @throws InputException if the file cannot be written
   */
  public void write(Path file) {
    List<Fact> provenance = new ArrayList<>();
    command.ifPresent(line -> provenance.add(new Fact("Command", line)));
    provenance.add(new Fact("Version", Release.name()));
    provenance.add(new Fact("Method", contents.method()));
    List<Path> inputs = input.map(Input::files).orElse(List.of());
    for (Path each : inputs) {
      String sum = Files.isRegularFile(each) ? "\nSHA-256 " + checksum(each) : "";
      boolean isUnchanged = input.orElseThrow().isUnchanged(each);
      provenance.add(
          new Fact("Input", each + (isUnchanged ? sum : "\nIt has changed since it was read.")));
    }
    input.ifPresent(read -> provenance.add(new Fact("Read", read.summary())));
    if (!contents.instance().rules().toString().isEmpty()) {
      provenance.add(new Fact("Rules", contents.instance().rules().toString()));
    }
    locks().ifPresent(text -> provenance.add(new Fact("Locks", text)));
    for (ColumnRoles roles : input.map(Input::roles).orElse(List.of())) {
      provenance.add(new Fact("Columns", roles.table() + "\n" + roles.text()));
    }
    notes.forEach(note -> provenance.add(new Fact("Note", note)));
    OutputFile.prepare(file, inputs, List.of())
        .write(out -> Page.write(contents, treesUsed(), provenance, out));
  }

  /** Returns a sentence on which trees the figures are for, or "" if there was only one. */
  private String treesUsed() {
    if (contents.sampleSize().isPresent()) {
      return "Each value and gain below is a mean over "
          + Names.count(contents.sampleSize().getAsInt(), "tree")
          + ". Only the first tree is drawn.";
    }
    String caveat =
        contents.instance().rules().objective() == Objective.DIVERSITY
            ? " Another tree may give other figures and another plan."
            : "";
    return input
        .flatMap(Input::oneTreeOfMany)
        .map(which -> "This report uses only " + which + "." + caveat)
        .orElse("");
  }

  /** Returns a sentence that names the taxa or classes that have lost rows to locks. */
  private Optional<String> locks() {
    Choices left = contents.instance().choices();
    Choices all = contents.instance().unlocked().choices();
    List<String> names =
        IntStream.range(0, left.groups())
            .filter(group -> left.size(group) < all.size(group))
            .mapToObj(left::groupName)
            .toList();
    String ruledOut = Names.count(all.rows() - left.rows(), contents.instance().terms().row());
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of("They rule out " + ruledOut + ", of " + Names.list(names) + ".");
  }

  private static String checksum(Path file) {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (IOException failure) {
      throw FileFaults.of(file, failure);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java has SHA-256", impossible);
    }
  }
}
