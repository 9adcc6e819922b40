package org.gnap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gnap.analysis.Explanation;
import org.gnap.analysis.TreeSample;
import org.gnap.choice.Choices;
import org.gnap.io.PlanTable;
import org.gnap.io.TipMatcher;
import org.gnap.io.tree.TreeSelection;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Projects;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.report.Report;
import org.gnap.solve.Solver;
import org.gnap.text.CsvWriter;
import org.gnap.text.Figures;
import org.gnap.text.Names;

/** The results at one budget on each tree of a file. */
final class TreeSweep implements SweepCommand.Outcome {
  private static final int MOST_LISTED = 20;

  /** The instances on the file's trees, read afresh for each pass. */
  static final class Trees implements TreeSample.Source {
    private final InputOptions options;
    private final TreeSelection trees;
    private final TipMatcher matcher;
    private final Projects projects;
    private final Question question;
    private final Gnap first;

    Trees(OneInstance source, Session session) {
      options = source.options;
      if (options.tree == null
          || options.budget == null
          || source.json != null
          || options.items != null
          || options.treeIndex != null) {
        throw new InputException(
            "--each-tree needs --tree, --projects and --budget, and no --tree-index");
      }
      Path file = options.tree;
      TreeSelection.requireRereadable(file, "--each-tree reads its trees more than once");
      question = Question.of(options.budget, null);
      trees = options.trees(session);
      matcher =
          options.matcher(trees.firstOfAll(), file.toString(), options.reading.options(session));
      projects = options.readProjects(matcher);
      first = (Gnap) options.finish(matcher.tie(projects), session);
    }

    Gnap first() {
      return first;
    }

    Question question() {
      return question;
    }

    @Override
    public void forEach(Consumer<Gnap> action) {
      trees.forEach(tree -> (Gnap) options.withLocks(matcher.tie(projects, tree)), action);
    }
  }

  private final Session session;
  private final Question question;
  private final TreeSample sample;
  private final Choices choices;
  private final int trees;

  /** The rows that some tree funds, most often first. */
  private final List<Integer> funded;

  TreeSweep(Session session, Solver solver, Trees source) {
    this.session = session;
    question = source.question();
    sample = TreeSample.solve(solver, source.first(), source, question);
    choices = sample.first().choices();
    trees = sample.optima().size();
    funded =
        IntStream.range(0, choices.rows())
            .filter(
                row ->
                    times(row) > 0
                        && sample.first().evaluator().isFunded(choices.groupOf(row), row))
            .boxed()
            .sorted(Comparator.comparing(row -> -times(row)))
            .toList();
    if (session.isInterrupted()) {
      session.note(
          "Interrupted, so the figures are for the first "
              + Names.count(trees, "tree", "trees")
              + ".");
    }
  }

  private int times(int row) {
    return sample.timesChosen().get(row);
  }

  private boolean isInBestPlan(int row) {
    return sample.bestPlan().row(choices.groupOf(row)) == row;
  }

  private String verdict() {
    long open =
        sample.optima().stream()
            .filter(optimum -> optimum.status() != Result.Status.OPTIMAL)
            .count();
    return Names.count(trees, "tree gives ", "trees give ")
        + Names.count(sample.candidates(), "best plan", "different best plans")
        + (open == 0
            ? ", each proven optimal on its tree. "
            : ", but on " + open + " the run stopped before a proof. ")
        + "The plan of tree "
        + sample.bestTree()
        + " has the best mean over all trees, "
        + Figures.rounded(sample.bestMean(), 10)
        + ". That is "
        + Figures.rounded(sample.regret(), 4)
        + " below the mean optimum, which no single plan can beat.";
  }

  @Override
  public Optional<Result> infeasibility() {
    return Optional.empty();
  }

  @Override
  public void printText() throws IOException {
    session.line(verdict() + "\n");
    TextTable spread = new TextTable("lr");
    spread()
        .forEach((label, figure) -> spread.add("Optimum, " + label, Figures.rounded(figure, 10)));
    spread
        .add("Best plan, mean", Figures.rounded(sample.bestMean(), 10))
        .add("Regret", Figures.rounded(sample.regret(), 4))
        .print(session);
    TextTable table =
        new TextTable("llrrl").add("taxon", "project", "trees", "share", "in the best plan");
    funded.stream()
        .limit(MOST_LISTED)
        .forEach(
            row ->
                table.add(
                    choices.groupName(choices.groupOf(row)),
                    choices.rowName(row),
                    Figures.grouped(times(row)),
                    Figures.percent(times(row), trees),
                    isInBestPlan(row) ? "yes" : "no"));
    session.line("");
    table.print(session);
    session.line(
        (funded.size() > MOST_LISTED
                ? "  and " + Figures.grouped(funded.size() - MOST_LISTED) + " more.\n"
                : "")
            + "\n--funded FILE.csv lists every project, and --plan FILE.csv writes the best plan.");
  }

  private Map<String, Double> spread() {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("mean", sample.meanOptimum());
    figures.put("sd", sample.standardDeviation());
    figures.put("min", sample.quantile(0));
    figures.put("2.5%", sample.quantile(0.025));
    figures.put("median", sample.quantile(0.5));
    figures.put("97.5%", sample.quantile(0.975));
    figures.put("max", sample.quantile(1));
    return figures;
  }

  @Override
  public void writeJson(Writer out) throws IOException {
    Json.print(
        out,
        json -> {
          json.writeNumberField("trees", trees);
          Json.objects(
              json,
              "points",
              IntStream.range(0, trees).boxed().toList(),
              tree -> point -> pointFields(point, tree));
          json.writeObjectFieldStart("optimum");
          for (Map.Entry<String, Double> figure : spread().entrySet()) {
            Json.number(json, figure.getKey(), figure.getValue());
          }
          json.writeEndObject();
          Json.objects(
              json,
              "funded",
              funded,
              row ->
                  each -> {
                    each.writeStringField("taxon", choices.groupName(choices.groupOf(row)));
                    each.writeStringField("project", choices.rowName(row));
                    each.writeNumberField("trees", times(row));
                    each.writeNumberField("share", (double) times(row) / trees);
                  });
          json.writeNumberField("candidates", sample.candidates());
          json.writeObjectFieldStart("best");
          json.writeNumberField("tree", sample.bestTree());
          Json.number(json, "meanValue", sample.bestMean());
          Json.number(json, "regret", sample.regret());
          json.writeNumberField("cost", sample.first().evaluator().reportedCost(sample.bestPlan()));
          ResultJson.plan(json, sample.first(), sample.bestPlan(), Explanation.NONE);
          json.writeEndObject();
        });
  }

  private void pointFields(JsonGenerator json, int tree) throws IOException {
    TreeSample.Optimum optimum = sample.optima().get(tree);
    json.writeNumberField("tree", tree + 1);
    json.writeStringField("status", Labels.of(optimum.status()));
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
    for (int tree = 0; tree < trees; tree++) {
      TreeSample.Optimum optimum = sample.optima().get(tree);
      csv.number(tree + 1)
          .text(Labels.of(optimum.status()))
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
    for (int row : funded) {
      csv.text(choices.groupName(choices.groupOf(row)))
          .text(choices.rowName(row))
          .number(choices.costs().text(row))
          .number(times(row))
          .number((double) times(row) / trees)
          .text(isInBestPlan(row) ? "yes" : "no")
          .endRow();
    }
  }

  @Override
  public void writePlan(Writer out) throws IOException {
    PlanTable.write(sample.first(), sample.bestPlan(), Explanation.NONE, out);
  }

  @Override
  public Report report(Reports reports) {
    return reports.of(sample, Exact.decimal(question.budget().orElseThrow()), verdict());
  }
}
