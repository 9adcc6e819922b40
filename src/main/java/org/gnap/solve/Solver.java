package org.gnap.solve;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gnap.mip.CpSat;
import org.gnap.mip.Scip;
import org.gnap.problem.Algorithm;
import org.gnap.problem.Assessment;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Limits;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.problem.Search;
import org.gnap.problem.Stopped;

/**
 * Answers questions about instances. A solver is immutable and may be shared between threads; each
 * {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Gnap instance = Gnap.of(Newick.read(treeFile), ProjectTable.read(projectFile));
 * Result result = Solver.standard().maximise(instance, 5_000_000);
 * }</pre>
 *
 * <p>The same instance, question and settings give the same plan whenever the run finishes.
 */
public final class Solver {
  /** The solvers that the ILP method can use. */
  public enum IlpSolver {
    /** OR-Tools' CP-SAT, which reasons in exact integers. */
    CP_SAT,
    /** The SCIP that OR-Tools bundles, which works in floating point. */
    SCIP
  }

  private Method method = Method.AUTO;
  private IlpSolver ilpSolver = IlpSolver.CP_SAT;
  private boolean presolve = true;
  private boolean binary;
  private OptionalDouble gap = OptionalDouble.empty();
  private double seconds = Double.POSITIVE_INFINITY;
  private int threads = Runtime.getRuntime().availableProcessors();
  private BooleanSupplier cancelled = () -> false;
  private Consumer<Search> onStart = search -> {};

  private Solver() {}

  /** The method auto, the default gap, and no time limit. */
  public static Solver standard() {
    return new Solver();
  }

  private Solver with(Consumer<Solver> change) {
    Solver copy = new Solver();
    copy.method = method;
    copy.ilpSolver = ilpSolver;
    copy.presolve = presolve;
    copy.binary = binary;
    copy.gap = gap;
    copy.seconds = seconds;
    copy.threads = threads;
    copy.cancelled = cancelled;
    copy.onStart = onStart;
    change.accept(copy);
    return copy;
  }

  /** Uses the given method. */
  public Solver withMethod(Method chosen) {
    return with(copy -> copy.method = chosen);
  }

  /** Has the ILP method use the given solver. The default is CP-SAT. */
  public Solver withIlpSolver(IlpSolver chosen) {
    return with(copy -> copy.ilpSolver = chosen);
  }

  /** Without presolve, the ILP method solves the full model and uses none of the pricing code. */
  public Solver withPresolve(boolean on) {
    return with(copy -> copy.presolve = on);
  }

  /** Has the ILP method use one binary per row in place of type counting. */
  public Solver withBinaryFormulation(boolean on) {
    return with(copy -> copy.binary = on);
  }

  /**
   * Calls a plan optimal within this relative gap. The default is 0 for MCKP, 1e-9 for GNAP, and
   * 1e-6 for the ILP method on a tree that is no star.
   */
  public Solver withGap(double relative) {
    if (!(relative >= 0 && relative < 1)) {
      throw new InputException("the gap must be at least 0 and below 1");
    }
    return with(copy -> copy.gap = OptionalDouble.of(relative));
  }

  /** Stops each solve after so long, with the best plan so far and its bound. */
  public Solver withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new InputException("the time limit cannot be negative");
    }
    return with(copy -> copy.seconds = limit.getSeconds() + limit.getNano() / 1e9);
  }

  /** Runs at most so many solves of a sweep at once. The default is one for each core. */
  public Solver withThreads(int most) {
    if (most < 1) {
      throw new InputException("the number of threads must be at least 1");
    }
    return with(copy -> copy.threads = most);
  }

  /** Stops as at a time limit once the test is true. It is asked often, from any thread. */
  public Solver withCancellation(BooleanSupplier isCancelled) {
    return with(copy -> copy.cancelled = isCancelled);
  }

  /** Shows each search to an observer as it starts. */
  @Internal
  public Solver withObserver(Consumer<Search> observer) {
    return with(copy -> copy.onStart = observer);
  }

  /** The most valuable plan within the budget. */
  public Result maximise(Instance instance, long budget) {
    return solve(instance, Question.maximise(BigDecimal.valueOf(budget)));
  }

  /**
   * Answers any of the three questions.
   *
   * @throws InputException if the chosen method cannot take the instance
   */
  public Result solve(Instance instance, Question question) {
    return solve(instance, question, algorithm());
  }

  /**
   * The most valuable plan at each budget, in the order given. The solves run in parallel and share
   * the work that does not depend on the budget.
   */
  public List<Result> sweep(Instance instance, List<BigDecimal> budgets) {
    Algorithm shared = algorithm();
    return inParallel(budgets, budget -> solve(instance, Question.maximise(budget), shared));
  }

  /** Whether the chosen method can take the instance, and how much work that would be. */
  @Internal
  public Assessment assess(Instance instance, Question question) {
    return algorithm().assess(instance, question);
  }

  <T, R> List<R> inParallel(List<T> inputs, Function<T, R> task) {
    return Parallel.map(inputs, task, threads);
  }

  int threads() {
    return threads;
  }

  boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  Limits startClock() {
    return new Limits(seconds, cancelled);
  }

  private Algorithm algorithm() {
    return method.algorithm(
        new Ilp(
            new Modelling(presolve, binary, Modelling.DEFAULT_TOLERANCE),
            ilpSolver == IlpSolver.SCIP ? new Scip() : new CpSat()));
  }

  private Result solve(Instance instance, Question question, Algorithm algorithm) {
    Search search = new Search(instance, question, startClock(), gap.orElse(defaultGap(instance)));
    search.credit(method.label());
    if (!search.isFeasible()) {
      return search.result();
    }
    algorithm
        .assess(instance, question)
        .refusal()
        .ifPresent(
            reason -> {
              throw new InputException(
                  "the method "
                      + method.label()
                      + " cannot take this instance: "
                      + reason
                      + ". The method frontier can");
            });
    onStart.accept(search);
    try {
      algorithm.solve(search);
    } catch (Stopped stopped) {
      noteStop(search, stopped.reason() + ".");
    } catch (OutOfMemoryError full) {
      noteStop(search, Limits.outOfMemory());
    }
    return search.result();
  }

  private static void noteStop(Search search, String reason) {
    if (!search.isSettled()) {
      search.note("Stopped early: " + reason);
    }
  }

  private double defaultGap(Instance instance) {
    if (instance instanceof Gnap gnap) {
      return method == Method.ILP && !gnap.tree().isStar() ? 1e-6 : 1e-9;
    }
    return 0;
  }
}
