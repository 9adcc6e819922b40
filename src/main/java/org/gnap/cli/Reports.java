package org.gnap.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gnap.analysis.Explanation;
import org.gnap.analysis.TreeSample;
import org.gnap.analysis.Verdict;
import org.gnap.choice.Choices;
import org.gnap.number.Exact;
import org.gnap.problem.Result;
import org.gnap.report.Charts;
import org.gnap.report.Figure;
import org.gnap.report.Report;
import org.gnap.text.Figures;
import org.gnap.text.FileFaults;

/** Gathers what a command's report shows. */
record Reports(Session session, List<Path> inputs) {
  Report of(
      Result result, Explanation why, List<Result> curve, Optional<Report.ExtraColumn> extra) {
    Optional<BigDecimal> budget = result.question().budget().map(Exact::decimal);
    Choices choices = result.instance().choices();
    double at =
        budget.orElse(result.cost()).min(choices.costs().amount(choices.maxCost())).doubleValue();
    Figure chart =
        Charts.budgetCurve(
            result.instance(),
            curve.stream().filter(Result::hasPlan).map(Charts.Point::of).toList(),
            new Charts.Point(at, result.value().doubleValue(), true));
    String method =
        result.method()
            + ". Value "
            + result.value().toPlainString()
            + ", bound "
            + result.bound().toPlainString()
            + ", gap "
            + Figures.rounded(result.gap(), 2)
            + ". "
            + String.join(" ", result.notes());
    return new Report(
        result.instance(),
        result.chosenRows(),
        why,
        Verdict.forFunders(result),
        budget,
        chart,
        extra,
        provenance(method.strip()));
  }

  Report of(TreeSample sample, BigDecimal budget, String verdict) {
    Figure chart =
        Charts.spread(
            sample.optima().stream()
                .mapToDouble(optimum -> optimum.value().doubleValue())
                .toArray(),
            sample.bestMean());
    Report.ExtraColumn chosen =
        new Report.ExtraColumn(
            "chosen on trees",
            entry ->
                Figures.percent(
                    sample.timesChosen().get(sample.bestPlan().row(entry)),
                    sample.optima().size()));
    return new Report(
        sample.first(),
        sample.bestPlan(),
        Explanation.of(sample.first(), sample.bestPlan()),
        verdict + " The figures below are for the first tree.",
        Optional.of(budget),
        chart,
        Optional.of(chosen),
        provenance(sample.optima().get(0).method()));
  }

  private List<Map.Entry<String, String>> provenance(String method) {
    List<Map.Entry<String, String>> entries = new ArrayList<>();
    entries.add(Map.entry("Command", Shell.command(session)));
    entries.add(Map.entry("Version", new Main.Version().getVersion()[0]));
    entries.add(Map.entry("Method", method));
    inputs.forEach(
        file ->
            entries.add(
                Map.entry(
                    "Input",
                    file + (Files.isRegularFile(file) ? "\nSHA-256 " + checksum(file) : ""))));
    session
        .tables()
        .forEach(roles -> entries.add(Map.entry("Columns", roles.table() + "\n" + roles.text())));
    session.notes().forEach(note -> entries.add(Map.entry("Note", note)));
    return entries;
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
