package org.gnap.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gnap.choice.Plan;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Internal;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.search.Stopped;
import org.gnap.solve.Solver;
import org.gnap.text.NameIndex;

/**
 * One budget solved on each tree of a sample, such as a Bayesian posterior.
 *
 * @param first the instance on the first tree, whose rows the counts and the plan refer to
 * @param optima each tree's result, in brief
 * @param timesChosen for each row, on how many trees the optimal plan takes it
 * @param candidates how many different optimal plans there were
 * @param bestPlan the candidate with the greatest mean value over all the trees
 * @param bestTree the first tree, from 1, on which that plan is optimal
 */
@Internal
public record TreeSample(
    Gnap first,
    List<Optimum> optima,
    List<Integer> timesChosen,
    int candidates,
    Plan bestPlan,
    int bestTree,
    double bestMean) {
  /** A result without its instance and plan, which would keep the tree in memory. */
  public record Optimum(
      Result.Status status,
      BigDecimal value,
      BigDecimal bound,
      double gap,
      BigDecimal cost,
      String method,
      double seconds) {}

  /** The instances, which differ only in their trees. They are read twice, a few at a time. */
  public interface Source {
    void forEach(Consumer<Gnap> action);
  }

  /** The caller guarantees that the cheapest plan fits the budget. */
  public static TreeSample solve(Solver solver, Gnap first, Source source, Question question) {
    NameIndex taxa = new NameIndex(first.tree().taxa(), first.tree()::name);
    List<Optimum> optima = new ArrayList<>();
    int[] timesChosen = new int[first.choices().rows()];
    boolean[] isCutShort = {false};
    Map<Plan, Integer> candidates = new LinkedHashMap<>();
    inBatches(
        solver,
        source,
        Integer.MAX_VALUE,
        gnap -> solver.solve(gnap, question),
        result -> {
          // A solve that an interrupt cut short says nothing of its tree, and ends the sample.
          isCutShort[0] |= solver.isCancelled() && result.status() != Result.Status.OPTIMAL;
          if (isCutShort[0] && !optima.isEmpty()) {
            return;
          }
          optima.add(
              new Optimum(
                  result.status(),
                  result.value(),
                  result.bound(),
                  result.gap(),
                  result.cost(),
                  result.method(),
                  result.seconds()));
          int[] place = places((Gnap) result.instance(), taxa, first, optima.size());
          int[] rows = new int[place.length];
          for (int taxon = 0; taxon < place.length; taxon++) {
            rows[place[taxon]] =
                result.chosenRows().row(taxon)
                    - result.instance().choices().first(taxon)
                    + first.choices().first(place[taxon]);
            timesChosen[rows[place[taxon]]]++;
          }
          candidates.putIfAbsent(Plan.of(rows), optima.size());
        });
    List<Plan> plans = List.copyOf(candidates.keySet());
    double[] totals = new double[plans.size()];
    inBatches(
        solver,
        source,
        optima.size(),
        gnap -> values(gnap, places(gnap, taxa, first, 0), first, plans),
        values -> Arrays.setAll(totals, i -> totals[i] + values[i]));
    int best =
        IntStream.range(0, totals.length)
            .reduce((a, b) -> totals[b] > totals[a] ? b : a)
            .orElseThrow();
    return new TreeSample(
        first,
        optima,
        Arrays.stream(timesChosen).boxed().toList(),
        plans.size(),
        plans.get(best),
        candidates.getOrDefault(plans.get(best), 0),
        totals[best] / optima.size());
  }

  /**
   * Runs the task on at most so many trees. An interrupt ends an open-ended pass after its batch.
   */
  private static <R> void inBatches(
      Solver solver, Source source, int most, Function<Gnap, R> task, Consumer<R> inOrder) {
    List<Gnap> batch = new ArrayList<>();
    int[] seen = {0};
    try {
      source.forEach(
          gnap -> {
            batch.add(gnap);
            if (++seen[0] == most || (most == Integer.MAX_VALUE && solver.isCancelled())) {
              throw new Stopped("enough trees");
            }
            if (batch.size() == solver.threads()) {
              solver.inParallel(batch, task).forEach(inOrder);
              batch.clear();
            }
          });
    } catch (Stopped enough) {
      // The last batch follows.
    }
    solver.inParallel(batch, task).forEach(inOrder);
  }

  /** For each taxon of a tree, its number in the first tree. */
  private static int[] places(Gnap gnap, NameIndex taxa, Gnap first, int index) {
    int[] places;
    synchronized (taxa) {
      places =
          IntStream.range(0, gnap.tree().taxa())
              .map(taxon -> taxa.find(gnap.tree().name(taxon)))
              .toArray();
    }
    if (places.length != first.tree().taxa()
        || Arrays.stream(places).filter(place -> place >= 0).distinct().count() != places.length) {
      throw new InputException(
          "tree "
              + index
              + " does not have the same taxa as tree 1, so their plans cannot be compared");
    }
    return places;
  }

  private static double[] values(Gnap gnap, int[] places, Gnap first, List<Plan> plans) {
    int[] rows = new int[places.length];
    return plans.stream()
        .mapToDouble(
            plan -> {
              Arrays.setAll(
                  rows,
                  taxon ->
                      plan.row(places[taxon])
                          - first.choices().first(places[taxon])
                          + gnap.choices().first(taxon));
              return gnap.evaluator().value(Plan.of(rows));
            })
        .toArray();
  }

  public double meanOptimum() {
    return values().average().orElseThrow();
  }

  /** The sample standard deviation of the optimum, or 0 for one tree. */
  public double standardDeviation() {
    double mean = meanOptimum();
    return Math.sqrt(
        values().map(value -> (value - mean) * (value - mean)).sum()
            / Math.max(1, optima.size() - 1));
  }

  /**
   * The optimum at a share of the way through the sorted trees, interpolated between neighbours.
   */
  public double quantile(double share) {
    double[] sorted = values().sorted().toArray();
    double place = share * (sorted.length - 1);
    double below = sorted[(int) place];
    return below + (place - Math.floor(place)) * (sorted[(int) Math.ceil(place)] - below);
  }

  /**
   * What it costs, on average, to keep one plan for all trees. Differences below rounding are 0.
   */
  public double regret() {
    double regret = meanOptimum() - bestMean;
    return regret < 1e-13 * bestMean ? 0 : regret;
  }

  private DoubleStream values() {
    return optima.stream().mapToDouble(optimum -> optimum.value().doubleValue());
  }
}
