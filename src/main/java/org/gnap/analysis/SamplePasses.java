package org.gnap.analysis;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.DD;
import org.gnap.choice.Plan;
import org.gnap.problem.Gnap;
import org.gnap.problem.InfeasibleException;
import org.gnap.problem.InputException;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.solve.Solver;
import org.gnap.solve.Tally;
import org.gnap.text.NameIndex;
import org.gnap.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * The three passes over a sample, each of which holds only a few trees at a time.
 *
 * <ol>
 *   <li>Each tree is solved, and scores the optimal plans that are known by then.
 *   <li>The earlier trees score the plans that came after them.
 *   <li>Each tree gives the figures of the plan with the best mean.
 * </ol>
 *
 * So whenever a cancellation comes, the plans of the first trees have been scored on every tree
 * that was solved. The later passes then go on only for a moment.
 */
final class SamplePasses {
  /** The taxa that a pass may still score after a cancellation, in about a tenth of a second. */
  private static final long MAX_STEPS_AFTER_CANCELLATION = 4_000_000;

  /** Reading a tree takes about as long as scoring this many plans on it. */
  private static final int SCORES_PER_READING = 100;

  /** An optimal plan, and its total value on the trees that have scored it. */
  static final class Candidate {
    final Plan plan;

    /** How many of the first trees had been discarded when the plan was found. */
    private final int missedTrees;

    /** In double-doubles, the total does not depend on the order of the trees. */
    private DD total = DD.ZERO;

    private Candidate(Plan plan, int missedTrees) {
      this.plan = plan;
      this.missedTrees = missedTrees;
    }

    double total() {
      return total.doubleValue();
    }
  }

  /** A tree's result and its scores, unless a cancellation cut those short. */
  private record SolvedTree(SampleTree tree, Result result, Optional<double[]> scores) {}

  private final Solver solver;
  private final Supplier<Stream<Gnap>> trees;
  private final List<Candidate> candidates = new ArrayList<>();

  /** Each tree's total length, to check that later passes read the same trees. */
  private final DoubleArrayList lengths = new DoubleArrayList();

  private final AtomicLong stepsAfterCancellation = new AtomicLong();
  private @Nullable SampleOptima found;
  private @Nullable NameIndex firstTaxa;
  private boolean isCutShort;

  SamplePasses(Solver solver, Supplier<Stream<Gnap>> trees) {
    this.solver = solver;
    this.trees = trees;
  }

  /** The first pass. A cancellation ends it at the finished trees, or else at the first tree. */
  SampleOptima solve(Question question) {
    Solver each = solver.unannounced();
    inBatches(
        Integer.MAX_VALUE,
        (batch, start) -> {
          if (found == null) {
            found = new SampleOptima(batch.get(0), question);
            firstTaxa = new NameIndex(batch.get(0).tree().taxa(), batch.get(0).tree()::name);
          }
          keep(
              inParallel(batch, start, (tree, number) -> solveAndScore(each, tree, question)),
              start);
          solver.announce(Names.count(lengths.size(), "tree") + " done");
          isCutShort |= solver.isCancelled();
          return !isCutShort;
        });
    if (found == null) {
      throw new InputException("the sample has no tree");
    }
    return found;
  }

  private SolvedTree solveAndScore(Solver each, SampleTree tree, Question question) {
    Result result = each.solve(tree.gnap, question);
    boolean isCut = solver.isCancelled() && result.status() != Result.Status.OPTIMAL;
    return new SolvedTree(tree, result, isCut ? Optional.empty() : scores(tree, candidates));
  }

  /** Takes a batch's results up to the first that was cut short, which says nothing of its tree. */
  private void keep(List<SolvedTree> batch, int start) {
    List<SolvedTree> finished =
        batch.stream().takeWhile(each -> each.scores().isPresent()).toList();
    List<SolvedTree> kept = finished.isEmpty() && start == 0 ? batch.subList(0, 1) : finished;
    kept.forEach(each -> each.scores().ifPresent(scores -> add(candidates, scores)));
    for (SolvedTree each : kept) {
      if (!each.result().hasPlan()) {
        throw new InfeasibleException(each.result());
      }
      lengths.add(each.tree().gnap.tree().totalLength());
      Optional<Plan> newPlan = Objects.requireNonNull(found).add(each.tree(), each.result());
      if (newPlan.isPresent()) {
        Candidate fresh = new Candidate(newPlan.get(), start);
        kept.forEach(atHand -> fresh.total = fresh.total.add(atHand.tree().value(fresh.plan)));
        candidates.add(fresh);
      }
    }
  }

  /** Whether a cancellation may have left trees unsolved. */
  boolean isCutShort() {
    return isCutShort;
  }

  /**
   * The second pass. Returns the plans that every solved tree has scored: all, unless cancelled.
   */
  List<Candidate> score() {
    int needed = candidates.get(candidates.size() - 1).missedTrees;
    Tally done = new Tally(solver, "trees have scored the later plans", needed);
    reread(
        needed,
        (tree, number) -> scores(tree, missedBy(number)),
        (scores, number) -> {
          add(missedBy(number), scores);
          done.add();
        });
    return candidates.stream().filter(each -> each.missedTrees <= done.count()).toList();
  }

  private List<Candidate> missedBy(int tree) {
    return candidates.stream().filter(each -> each.missedTrees > tree).toList();
  }

  private Optional<double[]> scores(SampleTree tree, List<Candidate> plans) {
    double[] scores = new double[plans.size()];
    for (int i = 0; i < scores.length; i++) {
      if (!mayScore(1)) {
        return Optional.empty();
      }
      scores[i] = tree.value(plans.get(i).plan);
    }
    return Optional.of(scores);
  }

  private static void add(List<Candidate> plans, double[] scores) {
    for (int i = 0; i < scores.length; i++) {
      plans.get(i).total = plans.get(i).total.add(scores[i]);
    }
  }

  /** The third pass. After a cancellation, the means may be over only the first trees. */
  SampleMeans explain(Plan plan) {
    SampleMeans.OnTree onFirst = SampleMeans.OnTree.of(matched(first(), 0), plan);
    SampleMeans means = new SampleMeans(onFirst);
    Tally done = new Tally(solver, "trees have given the best plan's gains", lengths.size());
    reread(
        lengths.size(),
        (tree, number) -> Optional.of(number == 0 ? onFirst : SampleMeans.OnTree.of(tree, plan)),
        (figures, number) -> {
          if (number > 0) {
            means.add(figures);
          }
          done.add();
        });
    return means;
  }

  /**
   * Reads the first {@code count} trees again, and gives the result of {@code task} on each to
   * {@code inOrder}. Stops at the first empty result.
   */
  private <R> void reread(
      int count, BiFunction<SampleTree, Integer, Optional<R>> task, ObjIntConsumer<R> inOrder) {
    stepsAfterCancellation.set(0);
    int[] next = {0};

    if (count > 0 && mayScore(SCORES_PER_READING)) {
      inBatches(
          count,
          (batch, start) -> {
            for (int i = 0; i < batch.size(); i++) {
              if (batch.get(i).tree().totalLength() != lengths.get(start + i)) {
                throw treesChanged();
              }
            }
            inParallel(batch, start, task).stream()
                .takeWhile(Optional::isPresent)
                .forEach(made -> inOrder.accept(made.orElseThrow(), next[0]++));
            return next[0] == start + batch.size() && mayScore(SCORES_PER_READING);
          });
    }
    if (next[0] < count && !solver.isCancelled()) {
      throw treesChanged();
    }
  }

  private static InputException treesChanged() {
    return new InputException("the sample had other trees when it was read again");
  }

  /** Whether there is time to score {@code plans} plans on one tree. */
  private boolean mayScore(int plans) {
    return !solver.isCancelled()
        || stepsAfterCancellation.addAndGet((long) plans * first().tree().taxa())
            <= MAX_STEPS_AFTER_CANCELLATION;
  }

  private Gnap first() {
    return Objects.requireNonNull(found).first;
  }

  private SampleTree matched(Gnap gnap, int number) {
    return new SampleTree(gnap, first(), Objects.requireNonNull(firstTaxa), "tree " + (number + 1));
  }

  /** The task gets each tree with its number, counted from 0. */
  private <R> List<R> inParallel(
      List<Gnap> batch, int start, BiFunction<SampleTree, Integer, R> task) {
    return solver.inParallel(
        IntStream.range(start, start + batch.size()).boxed().toList(),
        number -> task.apply(matched(batch.get(number - start), number), number));
  }

  /**
   * Gives {@code work} batches of one tree for each thread, with the first tree's number, until it
   * returns false.
   */
  private void inBatches(int maxTrees, BiPredicate<List<Gnap>, Integer> work) {
    try (Stream<Gnap> stream = trees.get()) {
      Iterator<Gnap> each = stream.iterator();
      List<Gnap> batch = new ArrayList<>();
      int start = 0;
      do {
        start += batch.size();
        batch.clear();
        // After a cancellation, trees come one at a time, so that the work can end sooner.
        while (batch.size() < Math.min(solver.threads(), maxTrees - start)
            && (batch.isEmpty() || !solver.isCancelled())
            && each.hasNext()) {
          batch.add(each.next());
        }
      } while (!batch.isEmpty() && work.test(batch, start));
    }
  }
}
