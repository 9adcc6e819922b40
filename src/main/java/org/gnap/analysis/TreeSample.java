package org.gnap.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.analysis.wording.Verdict;
import org.gnap.choice.Choices;
import org.gnap.problem.Evaluator;
import org.gnap.problem.Gnap;
import org.gnap.problem.InfeasibleException;
import org.gnap.problem.InputException;
import org.gnap.problem.Internal;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.solve.Solver;
import org.gnap.text.Figures;
import org.gnap.text.Names;
import org.gnap.text.TextTable;

/**
 * One budget solved on each tree of a sample, such as a Bayesian posterior, and the plan that suits
 * all best.
 */
public final class TreeSample {

  /** A tree's {@link Result} without its instance and plan, which would keep the tree in memory. */
  public record Optimum(
      Result.Status status,
      BigDecimal value,
      BigDecimal bound,
      double gap,
      BigDecimal cost,
      String method,
      double seconds) {}

  /**
   * A project that is funded, or an action that is paid for, on some tree.
   *
   * @param group its taxon
   * @param name its name
   * @param cost its cost
   * @param trees on how many trees the optimal plan takes it
   * @param inBestPlan whether {@link #bestPlan} takes it
   */
  public record Funded(String group, String name, BigDecimal cost, int trees, boolean inBestPlan) {}

  private final SampleOptima found;
  private final Explanation bestPlan;
  private final double bestMean;
  private final int treesInGains;
  private final boolean hasScoredAll;
  private final List<String> notes = new ArrayList<>();

  private TreeSample(SamplePasses passes, Question question) {
    found = passes.solve(question);
    List<SamplePasses.Candidate> scored = passes.score();
    SamplePasses.Candidate best =
        scored.stream().reduce((a, b) -> b.total() > a.total() ? b : a).orElseThrow();
    SampleMeans means = passes.explain(best.plan);
    int trees = found.optima.size();
    bestPlan = means.explanation();
    bestMean = best.total() / trees;
    treesInGains = means.trees();
    if (passes.isCutShort()) {
      notes.add(
          "Interrupted, so the figures are for the first " + Names.count(trees, "tree") + ".");
    }
    hasScoredAll = scored.size() == found.firstTreeOfPlan.size();
    if (!hasScoredAll) {
      notes.add(
          "Interrupted, so the best plan is the best of only the first %s of the %s different plans."
              .formatted(
                  Figures.grouped(scored.size()), Figures.grouped(found.firstTreeOfPlan.size())));
    }
    if (treesInGains < trees) {
      notes.add(
          "Interrupted, so the best plan's gains are means over only the first "
              + Names.count(treesInGains, "tree")
              + ".");
    }
  }

  /**
   * Solves on each tree, and values every optimal plan on all of them. Only a few trees are held at
   * a time. A cancellation ends the sample at the trees that are finished, and {@link #notes} say
   * what else it has left out.
   *
   * @param trees gives the same instances each time that it is called, such as {@code
   *     input::eachTree} or {@code list::stream}. They may differ only in their trees
   * @param question a budget with no target
   * @throws InfeasibleException if no plan fits the budget
   * @throws InputException if the instances' taxa, projects, survivals, weights, locks or rules
   *     differ
   */
  public static TreeSample solve(Solver solver, Supplier<Stream<Gnap>> trees, Question question) {
    if (question.kind() != Question.Kind.MAXIMISE) {
      throw new InputException("a sample of trees takes a budget and no target");
    }
    return new TreeSample(new SamplePasses(solver, trees), question);
  }

  /** Each tree's optimum, in the sample's order. */
  public List<Optimum> optima() {
    return Collections.unmodifiableList(found.optima);
  }

  /**
   * The optimum's "mean", sample standard deviation "sd", "min", "2.5%", "median", "97.5%" and
   * "max" over the trees. Quantiles are interpolated.
   */
  public Map<String, Double> spread() {
    double mean = meanOptimum();
    double[] sorted = values().sorted().toArray();
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("mean", mean);
    figures.put(
        "sd",
        Math.sqrt(
            values().map(value -> (value - mean) * (value - mean)).sum()
                / Math.max(1, sorted.length - 1)));
    figures.put("min", quantile(sorted, 0));
    figures.put("2.5%", quantile(sorted, 0.025));
    figures.put("median", quantile(sorted, 0.5));
    figures.put("97.5%", quantile(sorted, 0.975));
    figures.put("max", quantile(sorted, 1));
    return Collections.unmodifiableMap(figures);
  }

  private static double quantile(double[] sorted, double share) {
    double place = share * (sorted.length - 1);
    double below = sorted[(int) place];
    return below + (place - Math.floor(place)) * (sorted[(int) Math.ceil(place)] - below);
  }

  private double meanOptimum() {
    return values().average().orElseThrow();
  }

  private DoubleStream values() {
    return found.optima.stream().mapToDouble(optimum -> optimum.value().doubleValue());
  }

  /** The projects that some tree funds, most often first. */
  public List<Funded> funded() {
    Choices choices = found.first.choices();
    Evaluator evaluator = found.first.evaluator();
    return IntStream.range(0, choices.rows())
        .filter(row -> timesChosen(row) > 0 && evaluator.isFunded(choices.groupOf(row), row))
        .mapToObj(
            row ->
                new Funded(
                    choices.groupName(choices.groupOf(row)),
                    choices.rowName(row),
                    choices.costs().amount(choices.cost(row)),
                    timesChosen(row),
                    bestPlan.chosenRows().row(choices.groupOf(row)) == row))
        .sorted(Comparator.comparingInt(Funded::trees).reversed())
        .toList();
  }

  /** The actions that some tree pays for, most often first. Their group is empty. */
  public List<Funded> actions() {
    BitSet inBest = found.first.choices().details().paid(bestPlan.chosenRows());
    List<Result.Action> all = found.first.actions();
    return found.timesPaid.entrySet().stream()
        .map(
            each ->
                new Funded(
                    "",
                    all.get(each.getKey()).name(),
                    all.get(each.getKey()).cost(),
                    each.getValue(),
                    inBest.get(each.getKey())))
        .sorted(Comparator.comparingInt(Funded::trees).reversed())
        .toList();
  }

  /** On how many trees the optimal plan takes this row of the first tree's instance. */
  @Internal
  public int timesChosen(int row) {
    return found.timesChosen[row];
  }

  /** How many different optimal plans there are. */
  public int candidates() {
    return found.firstTreeOfPlan.size();
  }

  /**
   * The candidate with the greatest mean value over all the trees, with its taxa in the order of
   * the first tree. Its value, and the gains of its projects and actions, are means over the trees.
   */
  public Explanation bestPlan() {
    return bestPlan;
  }

  /** Whether every tree's plan is proven optimal. */
  @Internal
  public boolean isProven() {
    return found.optima.stream().allMatch(optimum -> optimum.status() == Result.Status.OPTIMAL);
  }

  @Internal
  public boolean hasScoredAll() {
    return hasScoredAll;
  }

  /** How many trees the means of {@link #bestPlan} are over: all, unless a cancellation came. */
  @Internal
  public int treesInGains() {
    return treesInGains;
  }

  /** The first tree, counted from 1, on which {@link #bestPlan} is optimal. */
  public int bestTree() {
    return found.firstTreeOfPlan.getOrDefault(bestPlan.chosenRows(), 0);
  }

  /** The mean value of {@link #bestPlan} over all the trees. */
  public double bestMean() {
    return bestMean;
  }

  /** The mean optimum less {@link #bestMean}. A difference within rounding error is 0. */
  public double regret() {
    double regret = meanOptimum() - bestMean;
    return regret < 1e-13 * bestMean ? 0 : regret;
  }

  /** Says what a cancellation has left out. */
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  @Internal
  public Question question() {
    return found.question;
  }

  /** The summary that {@code gnap sweep} prints for a sample. */
  @Override
  public String toString() {
    TextTable figures = new TextTable("lr");
    String noun = isProven() ? "Optimum, " : "Best found, ";
    spread().forEach((label, figure) -> figures.add(noun + label, Figures.rounded(figure, 10)));
    figures
        .add("Best plan, mean", Figures.rounded(bestMean, 10))
        .add(isProven() ? "Regret" : "Regret, at least", Figures.rounded(regret(), 4));
    String actions = actions().isEmpty() ? "" : table(actions(), true) + "\n";
    return (Verdict.of(this) + "\n\n" + figures + "\n" + actions + table(funded(), false))
            .stripTrailing()
        + notes().stream().map(note -> "\n" + note).collect(Collectors.joining());
  }

  /** A table of projects, or of actions, which have no column for the taxon. */
  private String table(List<Funded> listed, boolean ofActions) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of("taxon", ofActions ? "action" : "project", "trees", "share", "in the best plan"));
    for (Funded each : listed.subList(0, Math.min(listed.size(), FundingByBudget.MAX_LISTED))) {
      String share = Figures.percent(each.trees(), found.optima.size());
      String inBest = each.inBestPlan() ? "yes" : "no";
      rows.add(List.of(each.group(), each.name(), Figures.grouped(each.trees()), share, inBest));
    }
    TextTable table = new TextTable(ofActions ? "lrrl" : "llrrl");
    rows.forEach(row -> table.add(row.subList(ofActions ? 1 : 0, row.size())));
    return table + FundingByBudget.moreLine(listed.size());
  }
}
