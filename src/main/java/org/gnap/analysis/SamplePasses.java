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
import java.util.function.BooleanSupplier;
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
 * The three readings of a sample, each of which holds only a few trees at a time.
 *
 * <ol>
 *   <li>Each tree is solved, and scores the optimal plans that are known by then.
 *   <li>The earlier trees score the plans that came after them.
 *   <li>Each tree gives the figures of the plan with the best mean.
 * </ol>
 *
 * So whenever a cancellation comes, the plans of the first trees have been scored on every tree
 * that was solved. The later readings then go on only for a moment.
 */
final class SamplePasses {
  /**
   * The work that a reading may still do after a cancellation, about a tenth of a second, in taxa
   * scored.
   */
  private static final long LAST_STEPS = 4_000_000;

  /** Reading a tree takes about as long as scoring this many plans on it. */
  private static final int SCORES_PER_READING = 100;

  /** An optimal plan, and its total value on the trees that have scored it. */
  static final class Candidate {
    final Plan plan;

    /** The trees before this one, counted from 0, were gone when the plan was found. */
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
  private record Solved(SampleTree tree, Result result, Optional<double[]> scores) {}

  private final Solver solver;
  private final Supplier<Stream<Gnap>> trees;
  private final List<Candidate> candidates = new ArrayList<>();

  /** Each tree's total length, by which to know it again. */
  private final DoubleArrayList lengths = new DoubleArrayList();

  private final AtomicLong stepsAfterCancellation = new AtomicLong();
  private @Nullable SampleOptima found;
  private @Nullable NameIndex firstTaxa;
  private boolean isCutShort;

  SamplePasses(Solver solver, Supplier<Stream<Gnap>> trees) {
    this.solver = solver;
    this.trees = trees;
  }

  /**
   * The first reading. A cancellation ends it at the trees that are finished, or else at the first.
   */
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
              inParallel(
                  batch, start, (tree, number) -> solved(tree, each.solve(tree.gnap, question))),
              start);
          solver.announce(Names.count(lengths.size(), "tree", "trees") + " done");
          isCutShort |= solver.isCancelled();
          return !isCutShort;
        });
    if (found == null) {
      throw new InputException("the sample has no tree");
    }
    return found;
  }

  private Solved solved(SampleTree tree, Result result) {
    boolean isCut = solver.isCancelled() && result.status() != Result.Status.OPTIMAL;
    return new Solved(tree, result, isCut ? Optional.empty() : scores(tree, candidates));
  }

  /** Takes a batch's results up to the first that was cut short, which says nothing of its tree. */
  private void keep(List<Solved> batch, int start) {
    List<Solved> finished = batch.stream().takeWhile(each -> each.scores().isPresent()).toList();
    List<Solved> kept = finished.isEmpty() && start == 0 ? batch.subList(0, 1) : finished;
    kept.forEach(each -> each.scores().ifPresent(scores -> add(candidates, scores)));
    for (Solved each : kept) {
      if (!each.result().hasPlan()) {
        throw new InfeasibleException(each.result());
      }
      lengths.add(each.tree().gnap.tree().totalLength());
      Objects.requireNonNull(found)
          .add(each.tree(), each.result())
          .ifPresent(
              plan -> {
                Candidate fresh = new Candidate(plan, start);
                kept.forEach(atHand -> fresh.total = fresh.total.add(atHand.tree().value(plan)));
                candidates.add(fresh);
              });
    }
  }

  /** Whether a cancellation may have left trees unsolved. */
  boolean isCutShort() {
    return isCutShort;
  }

  /**
   * The second reading. Returns the plans that every solved tree has scored: all, unless it is
   * cancelled.
   */
  List<Candidate> score() {
    int needed = candidates.get(candidates.size() - 1).missedTrees;
    Tally done = new Tally(solver, "trees have scored the later plans", needed);
    again(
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

  /** The third reading. After a cancellation, the means may be over only the first trees. */
  SampleMeans explain(Plan plan) {
    SampleMeans.OnTree onFirst = SampleMeans.OnTree.of(matched(first(), 0), plan);
    SampleMeans means = new SampleMeans(onFirst);
    Tally done = new Tally(solver, "trees have given the best plan's gains", lengths.size());
    again(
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
   * Reads the first trees again, and hands on what the task makes of each, in order, until it makes
   * nothing.
   */
  private <R> void again(
      int count, BiFunction<SampleTree, Integer, Optional<R>> task, ObjIntConsumer<R> inOrder) {
    stepsAfterCancellation.set(0);
    int[] next = {0};
    BooleanSupplier mayRead = () -> mayScore(SCORES_PER_READING);
    if (count > 0 && mayRead.getAsBoolean()) {
      inBatches(
          count,
          (batch, start) -> {
            for (int i = 0; i < batch.size(); i++) {
              if (batch.get(i).tree().totalLength() != lengths.get(start + i)) {
                throw changed();
              }
            }
            inParallel(batch, start, task).stream()
                .takeWhile(Optional::isPresent)
                .forEach(made -> inOrder.accept(made.orElseThrow(), next[0]++));
            return next[0] == start + batch.size() && mayRead.getAsBoolean();
          });
    }
    if (next[0] < count && !solver.isCancelled()) {
      throw changed();
    }
  }

  private static InputException changed() {
    return new InputException("the sample had other trees when it was read again");
  }

  /** Whether there is time to score this many plans on one tree. */
  private boolean mayScore(int plans) {
    return !solver.isCancelled()
        || stepsAfterCancellation.addAndGet((long) plans * first().tree().taxa()) <= LAST_STEPS;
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
   * Gives the work as many trees at once as there are threads, with the first one's number, while
   * it returns true.
   */
  private void inBatches(int most, BiPredicate<List<Gnap>, Integer> work) {
    try (Stream<Gnap> stream = trees.get()) {
      Iterator<Gnap> each = stream.iterator();
      List<Gnap> batch = new ArrayList<>();
      int start = 0;
      do {
        start += batch.size();
        batch.clear();
        // After a cancellation, trees come one at a time, so that the work can end sooner.
        while (batch.size() < Math.min(solver.threads(), most - start)
            && (batch.isEmpty() || !solver.isCancelled())
            && each.hasNext()) {
          batch.add(each.next());
        }
      } while (!batch.isEmpty() && work.test(batch, start));
    }
  }
}
