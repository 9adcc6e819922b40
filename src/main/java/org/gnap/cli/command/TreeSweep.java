package org.gnap.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.analysis.Explanation;
import org.gnap.analysis.TreeSample;
import org.gnap.cli.output.EnumLabels;
import org.gnap.cli.output.Json;
import org.gnap.cli.output.ResultJson;
import org.gnap.problem.Question;
import org.gnap.report.Report;
import org.gnap.text.CsvWriter;

/** The output of {@code sweep --each-tree}. */
record TreeSweep(TreeSample sample, Question question) implements SweepCommand.SweepOutput {
  private int trees() {
    return sample.optima().size();
  }

  @Override
  public String text() {
    return sample
        + "\n\n--funded FILE.csv lists every project, and --plan FILE.csv writes the best plan.";
  }

  @Override
  public void fields(JsonGenerator json) throws IOException {
    json.writeNumberField("trees", trees());
    Json.objects(
        json,
        "points",
        IntStream.range(0, trees()).boxed().toList(),
        tree -> pointFields(json, tree));
    json.writeObjectFieldStart("optimum");
    for (Map.Entry<String, Double> figure : sample.spread().entrySet()) {
      Json.number(json, figure.getKey(), figure.getValue());
    }
    json.writeEndObject();
    Json.objects(
        json,
        "funded",
        sample.funded(),
        funded -> {
          json.writeStringField("taxon", funded.group());
          fundedFields(json, "project", funded);
        });
    if (!plan().instance().actions().isEmpty()) {
      Json.objects(json, "actions", sample.actions(), paid -> fundedFields(json, "action", paid));
    }
    json.writeNumberField("candidates", sample.candidates());
    json.writeObjectFieldStart("best");
    json.writeNumberField("tree", sample.bestTree());
    Json.number(json, "meanValue", sample.bestMean());
    Json.number(json, "regret", sample.regret());
    json.writeNumberField("cost", plan().cost());
    ResultJson.actionsAndConstraints(json, plan(), false);
    ResultJson.plan(json, plan(), false);
    json.writeEndObject();
  }

  private void fundedFields(JsonGenerator json, String nameKey, TreeSample.Funded funded)
      throws IOException {
    json.writeStringField(nameKey, funded.name());
    json.writeNumberField("trees", funded.trees());
    json.writeNumberField("share", (double) funded.trees() / trees());
  }

  private void pointFields(JsonGenerator json, int tree) throws IOException {
    TreeSample.Optimum optimum = sample.optima().get(tree);
    json.writeNumberField("tree", tree + 1);
    json.writeStringField("status", EnumLabels.of(optimum.status()));
    json.writeNumberField("value", optimum.value());
    json.writeNumberField("bound", optimum.bound());
    Json.number(json, "gap", optimum.gap());
    json.writeNumberField("cost", optimum.cost());
    Json.question(json, question);
    json.writeStringField("method", optimum.method());
    json.writeNumberField("seconds", ResultJson.seconds(optimum.seconds()));
  }

  @Override
  public void writePoints(Writer out) throws IOException {
    CsvWriter csv = new CsvWriter(out, "tree", "status", "value", "bound", "gap", "cost");
    for (int tree = 0; tree < trees(); tree++) {
      TreeSample.Optimum optimum = sample.optima().get(tree);
      csv.number(tree + 1)
          .text(EnumLabels.of(optimum.status()))
          .number(optimum.value())
          .number(optimum.bound())
          .number(optimum.gap())
          .number(optimum.cost())
          .endRow();
    }
  }

  @Override
  public void writeFunded(Writer out) throws IOException {
    CsvWriter csv =
        new CsvWriter(out, "taxon", "project", "cost", "trees", "share", "in_best_plan");
    for (TreeSample.Funded each :
        Stream.concat(sample.actions().stream(), sample.funded().stream()).toList()) {
      csv.text(each.group())
          .text(each.name())
          .number(each.cost())
          .number(each.trees())
          .number((double) each.trees() / trees())
          .text(each.inBestPlan() ? "yes" : "no")
          .endRow();
    }
  }

  @Override
  public Explanation plan() {
    return sample.bestPlan();
  }

  @Override
  public Report report(Explanation plan) {
    return Report.of(sample);
  }
}
