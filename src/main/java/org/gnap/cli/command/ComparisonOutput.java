package org.gnap.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gnap.cli.output.EnumLabels;
import org.gnap.cli.output.ExitCode;
import org.gnap.cli.output.Flags;
import org.gnap.cli.output.Json;
import org.gnap.cli.output.ResultJson;
import org.gnap.cli.output.Session;
import org.gnap.problem.Result;
import org.gnap.solve.Comparison;
import org.gnap.solve.Method;
import org.gnap.text.CsvWriter;
import org.gnap.text.Figures;
import org.gnap.text.Names;
import org.gnap.text.TextTable;

/** The comparisons of one or more instances, as text, CSV or JSON. */
public final class ComparisonOutput {
  private record NamedRun(String instance, Comparison.Run run) {
    String name() {
      return Flags.in(run.name());
    }

    String status() {
      return run.result()
          .map(result -> EnumLabels.of(result.status()))
          .orElse(run.failed() ? "failed" : "skipped");
    }

    String answer() {
      return run.result().flatMap(Result::answer).map(EnumLabels::of).orElse("");
    }

    String figure(Function<Result, BigDecimal> figure) {
      return run.result()
          .filter(Result::hasPlan)
          .map(figure)
          .map(BigDecimal::toPlainString)
          .orElse("");
    }

    String size(String noun) {
      return run.result().map(result -> result.size().get(noun)).map(String::valueOf).orElse("");
    }
  }

  private record InstanceRuns(String instance, String summaryLine, List<NamedRun> lines) {}

  private final List<InstanceRuns> comparisons = new ArrayList<>();
  private final List<NamedRun> lines = new ArrayList<>();
  private final List<String> disagreements = new ArrayList<>();

  public void add(
      String instance, String summaryLine, List<Comparison.Run> runs, List<String> found) {
    List<NamedRun> added = runs.stream().map(run -> new NamedRun(instance, run)).toList();
    comparisons.add(new InstanceRuns(instance, summaryLine, added));
    lines.addAll(added);
    found.forEach(sentence -> disagreements.add(instance + ": " + Flags.in(sentence)));
  }

  public int exitCode(Session session) throws IOException {
    disagreements.forEach(sentence -> session.tell("gnap: " + sentence));
    List<Result> results = lines.stream().flatMap(line -> line.run().result().stream()).toList();
    if (!disagreements.isEmpty()) {
      return ExitCode.REJECTED;
    } else if (results.isEmpty()) {
      session.tell(
          "gnap: none of the methods can take this input. gnap inspect lists those that can.");
      return ExitCode.BAD_INPUT;
    } else if (results.stream().noneMatch(Result::hasPlan)) {
      Optional<Result> infeasible =
          results.stream()
              .filter(result -> result.status() == Result.Status.INFEASIBLE)
              .findFirst();
      return Subcommand.noPlan(session, infeasible.orElse(results.get(0)), false);
    }
    return ExitCode.ANSWERED;
  }

  void printText(Session session) throws IOException {
    for (InstanceRuns each : comparisons) {
      if (comparisons.size() > 1) {
        session.line(each.instance());
      }
      TextTable table =
          new TextTable("llrrrrl")
              .add("method", "status", "value", "cost", "bound", "seconds", "size");
      TextTable skipped = new TextTable("ll");
      for (NamedRun line : each.lines()) {
        if (line.run().result().isEmpty()) {
          skipped.add(line.name(), line.status() + ": " + line.run().reason());
          continue;
        }
        Result result = line.run().result().get();
        table.add(
            line.name(),
            line.status() + (line.answer().isEmpty() ? "" : ", " + line.answer()),
            line.figure(Result::value),
            line.figure(Result::cost),
            line.figure(Result::bound),
            String.format(Locale.ROOT, "%.3f", result.seconds()),
            result.size().entrySet().stream()
                .map(size -> Figures.grouped(size.getValue()) + " " + size.getKey())
                .collect(Collectors.joining(", ")));
      }
      session.print(table);
      session.print(skipped);
      session.line(each.summaryLine());
      session.line("");
    }
    long ran = lines.stream().filter(line -> line.run().result().isPresent()).count();
    session.line(
        disagreements.isEmpty()
            ? "The methods agree: no plan of the " + Names.count(ran, "run") + " beats any bound."
            : "The methods DISAGREE.");
  }

  void writeCsv(Writer out) throws IOException {
    CsvWriter csv =
        new CsvWriter(
            out,
            "instance",
            "method",
            "status",
            "answer",
            "value",
            "cost",
            "bound",
            "seconds",
            "variables",
            "rows",
            "states",
            "reason");
    for (NamedRun line : lines) {
      csv.text(line.instance()).text(line.name()).text(line.status()).text(line.answer());
      csv.number(line.figure(Result::value))
          .number(line.figure(Result::cost))
          .number(line.figure(Result::bound))
          .number(line.figure(result -> ResultJson.seconds(result.seconds())));
      csv.number(line.size("variables"))
          .number(line.size("rows"))
          .number(line.size("states"))
          .text(line.run().reason())
          .endRow();
    }
  }

  void writeJson(Writer out) throws IOException {
    Json.print(
        out,
        json -> {
          json.writeBooleanField("agree", disagreements.isEmpty());
          Json.strings(json, "disagreements", disagreements);
          Json.objects(json, "runs", lines, line -> runFields(json, line));
        });
  }

  private static void runFields(JsonGenerator json, NamedRun line) throws IOException {
    String method = line.run().method().label();
    json.writeStringField("instance", line.instance());
    if (line.run().result().isPresent()) {
      ResultJson.summary(json, line.run().result().get(), method);
    } else {
      json.writeStringField("status", line.status());
      json.writeStringField("method", method);
      json.writeStringField("reason", line.run().reason());
    }
    if (line.run().method() == Method.ILP) {
      json.writeBooleanField("presolve", line.run().presolve());
    }
  }
}
