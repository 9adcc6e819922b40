package org.gnap.solve;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gnap.ilp.Ilp;
import org.gnap.ilp.Modelling;
import org.gnap.mip.Backend;
import org.gnap.mip.backend.CpSat;
import org.gnap.mip.backend.Scip;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.problem.Simplified;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Event;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Start;
import org.gnap.search.Stopped;

/**
 * Answers questions about instances. A solver is immutable and may be shared between threads; each
 * {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Gnap instance = Gnap.of(Newick.read(treeFile), ProjectTable.read(projectFile));
 * Result result = Solver.standard().maximise(instance, 5_000_000);
 * }</pre>
 *
 * <p>The same instance, question and settings give the same plan whenever the run finishes. One
 * whose notes say that it stopped, or that its search for the cheapest plan did not finish, may
 * not.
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
  private Optional<IlpSolver> ilpSolver = Optional.empty();
  private boolean presolve = true;
  private boolean tangents;
  private boolean binary;
  private OptionalDouble gap = OptionalDouble.empty();
  private double seconds = Double.POSITIVE_INFINITY;
  private int threads = Runtime.getRuntime().availableProcessors();
  private BooleanSupplier cancelled = () -> false;
  private Consumer<Progress> listener = progress -> {};
  private Optional<Relay.Log> log = Optional.empty();
  private Consumer<String> activity = words -> {};
  private boolean breaksTies = true;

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
    copy.tangents = tangents;
    copy.binary = binary;
    copy.gap = gap;
    copy.seconds = seconds;
    copy.threads = threads;
    copy.cancelled = cancelled;
    copy.listener = listener;
    copy.log = log;
    copy.activity = activity;
    copy.breaksTies = breaksTies;
    change.accept(copy);
    return copy;
  }

  /** Uses the given method. */
  public Solver withMethod(Method chosen) {
    return with(copy -> copy.method = chosen);
  }

  /**
   * Has the ILP method use the given solver. The default is CP-SAT, but SCIP for an MCKP with
   * several constraints on small numbers.
   */
  public Solver withIlpSolver(IlpSolver chosen) {
    return with(copy -> copy.ilpSolver = Optional.of(chosen));
  }

  /**
   * Without presolve, the ILP method removes nothing: if its LP leaves a gap, it solves the full
   * model.
   */
  public Solver withPresolve(boolean on) {
    return with(copy -> copy.presolve = on);
  }

  /** Has the ILP method use tangents at every vertex of a tree, in place of clade patterns. */
  public Solver withTangentFormulation(boolean on) {
    return with(copy -> copy.tangents = on);
  }

  /** Has the ILP method use one binary per row in place of type counting or clade patterns. */
  public Solver withBinaryFormulation(boolean on) {
    return with(copy -> copy.binary = on);
  }

  /**
   * Calls a plan optimal within this relative gap. The default is 0 for MCKP, 1e-9 for GNAP, and
   * 1e-6 for the ILP method on a tree that is no star. Shared actions or constraints make it 1e-5
   * for GNAP, and for secured taxa it is always 0.
   */
  public Solver withGap(double relative) {
    if (!(relative >= 0 && relative < 1)) {
      throw new InputException("the gap must be at least 0 and below 1");
    }
    return with(copy -> copy.gap = OptionalDouble.of(relative));
  }

  /** Stops each solve after {@code limit}, with the best plan so far and its bound. */
  public Solver withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new InputException("the time limit cannot be negative");
    }
    return with(copy -> copy.seconds = limit.getSeconds() + limit.getNano() / 1e9);
  }

  /** Runs at most {@code maxThreads} solves of a sweep at once. The default is one a core. */
  public Solver withThreads(int maxThreads) {
    if (maxThreads < 1) {
      throw new InputException("the number of threads must be at least 1");
    }
    return with(copy -> copy.threads = maxThreads);
  }

  /** Stops as at a time limit once the test is true. It is asked often, from any thread. */
  public Solver withCancellation(BooleanSupplier isCancelled) {
    return with(copy -> copy.cancelled = isCancelled);
  }

  /**
   * Tells the listener how each solve stands: as its method starts, and whenever its plan or bound
   * improves. The solve waits for it, and the solves of a sweep call it from several threads. What
   * it throws stops the solve, which then throws that.
   */
  public Solver withProgress(Consumer<Progress> newListener) {
    return with(copy -> copy.listener = newListener);
  }

  /**
   * Tells the listener in a few words how far a task of many solves has come, as in "12 of 101
   * budgets done", or what is being done between solves. The words are for showing, and may change
   * between releases. It may be called from several threads.
   */
  public Solver withActivity(Consumer<String> newListener) {
    return with(copy -> copy.activity = newListener);
  }

  /**
   * Gives the listener a log of each solve, line by line: each stage with its size, each better
   * plan or bound, and the back end's own log. A line starts with the solve's number and its time
   * so far. The words may change between releases. Threads and exceptions are as for {@link
   * #withProgress}.
   */
  public Solver withLog(Consumer<String> newListener) {
    return with(copy -> copy.log = Optional.of(new Relay.Log(newListener, new AtomicInteger())));
  }

  /** A solver for one of a task's many solves, which leaves it to the task to say how far it is. */
  @Internal
  public Solver unannounced() {
    return withActivity(words -> {});
  }

  /** A solver for solves whose value alone is used. Of plans that tie, it gives any. */
  @Internal
  public Solver forValueAlone() {
    return with(copy -> copy.breaksTies = false);
  }

  @Internal
  public void announce(String words) {
    activity.accept(words);
  }

  /** The most valuable plan within the budget. */
  public Result maximise(Instance instance, long budget) {
    return solve(instance, Question.maximise(BigDecimal.valueOf(budget)));
  }

  /**
   * Answers any of the three questions. With actions or a threshold, a budget alone gives the
   * cheapest of the best plans, unless a note says that this search did not finish, or the instance
   * is so large that its gap leaves the best plans unknown.
   *
   * @throws InputException if the chosen method cannot take the instance
   */
  public Result solve(Instance instance, Question question) {
    return solve(instance, question, algorithm());
  }

  /**
   * The most valuable plan at each budget, in the order given. The solves run in parallel and share
   * the work that does not depend on the budget. No result is worth less than one at a smaller
   * budget, even if a limit cuts the solves short.
   */
  public List<Result> sweep(Instance instance, List<BigDecimal> budgets) {
    return new Sweep(this, instance, budgets, Double.POSITIVE_INFINITY, result -> {}).results();
  }

  /**
   * One solve of a {@link #sweep}. It may serve several threads. The instance is simplified here,
   * once for all, so that no solve's time limit counts that.
   */
  @Internal
  public Function<BigDecimal, Result> sweeper(Instance instance) {
    simplify(instance, new Limits(Double.POSITIVE_INFINITY, cancelled));
    Algorithm<Instance> shared = algorithm();
    Solver each = unannounced();
    return budget -> each.solve(instance, Question.maximise(budget), shared);
  }

  /**
   * Solves as part of a task that has already taken {@code spent} seconds. It does not search for
   * why there is no plan, and uses the method auto if the chosen one cannot take the instance.
   */
  @Internal
  public Search attempt(Instance instance, Question question, double spent) {
    Limits clock = clockAfter(spent);
    Solver able =
        (simplify(instance, clock).isEmpty() ? orAutoIfRefused(instance, question) : this)
            .unannounced();
    Algorithm<Instance> algorithm = able.algorithm();
    return withRelay(
        instance,
        relay -> {
          Search search =
              able.search(instance, question, algorithm, relay, spent + clock.elapsedSeconds());
          log.ifPresent(each -> relay.accept(new Event.Finished(search.result())));
          return search;
        });
  }

  /** This solver if its method can take the question, and else one with the method auto. */
  private Solver orAutoIfRefused(Instance instance, Question question) {
    return method == Method.AUTO || assess(instance, question).refusal().isEmpty()
        ? this
        : automatic();
  }

  /** Whether the chosen method can take the instance, and how much work that would be. */
  @Internal
  public Assessment assess(Instance instance, Question question) {
    return algorithm().assess(instance, question);
  }

  @Internal
  public <T, R> List<R> inParallel(List<T> inputs, Function<T, R> task) {
    return Parallel.map(inputs, task, threads);
  }

  @Internal
  public int threads() {
    return threads;
  }

  @Internal
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  @Internal
  public Method method() {
    return method;
  }

  /** Whether the method starts with the frontier method on a plain instance. */
  @Internal
  public boolean usesFrontier() {
    return method == Method.AUTO || method == Method.FRONTIER;
  }

  @Internal
  public double gap(Instance instance) {
    return gap.orElse(defaultGap(instance));
  }

  /** The time limit of each solve, which is infinite if there is none. */
  @Internal
  public double seconds() {
    return seconds;
  }

  /** The limits of a solve that has already taken {@code spent} seconds. */
  @Internal
  public Limits clockAfter(double spent) {
    return new Limits(seconds - spent, cancelled);
  }

  Algorithm<Instance> algorithm() {
    Modelling modelling =
        new Modelling(presolve, Modelling.Style.of(tangents, binary), Modelling.DEFAULT_TOLERANCE);
    Optional<Backend> chosen =
        ilpSolver.map(each -> each == IlpSolver.SCIP ? new Scip() : new CpSat());
    return method.algorithm(new Ilp(modelling, chosen));
  }

  /** Does one solve's work with a relay to the listeners, and then throws what they threw. */
  <R> R withRelay(Instance instance, Function<Relay, R> work) {
    Relay relay = new Relay(listener, log, instance.terms());
    R result = work.apply(relay);
    relay.rethrow();
    return result;
  }

  Result solve(Instance instance, Question question, Algorithm<Instance> algorithm) {
    return withRelay(instance, relay -> solve(instance, question, algorithm, relay));
  }

  Result solve(Instance instance, Question question, Algorithm<Instance> algorithm, Relay relay) {
    Search search = search(instance, question, algorithm, relay, 0);
    if (!search.hasPlan() && !instance.isPlain()) {
      new Conflict(search, automatic().algorithm()).conclude();
    }
    Result result = search.result();
    relay.accept(new Event.Finished(result));
    return result;
  }

  private Search search(
      Instance instance,
      Question question,
      Algorithm<Instance> algorithm,
      Relay relay,
      double spent) {
    Limits limits = new Limits(seconds - spent, () -> relay.hasFailed() || isCancelled());
    Optional<String> stop = simplify(instance, new Limits(limits.remainingSeconds(), cancelled));
    Search search = new Search(instance, question, limits, gap(instance));
    search.journal().listen(relay);
    search.journal().report(new Event.Asked(question));
    search.journal().credit(method.label());
    if (!Start.offerTo(search)) {
      return search;
    }
    stop.or(() -> Stopped.whyUnfinished(() -> run(search, algorithm)))
        .filter(reason -> !search.isSettled())
        .ifPresent(reason -> search.journal().report(new Event.StoppedEarly(reason)));
    TieBreak ties = new TieBreak(search);
    if (breaksTies && ties.isDue()) {
      announce("looking for the cheapest plan of the best value");
      ties.run(cheapest -> orAutoIfRefused(instance, cheapest).algorithm(), relay);
      announce("");
    }
    return search;
  }

  /** Works out and caches the simplified instance. Returns why that stopped early, if it did. */
  static Optional<String> simplify(Instance instance, Limits limits) {
    try {
      instance.simplified(steps -> limits.spend(steps));
      return Optional.empty();
    } catch (Stopped stopped) {
      return Optional.of(stopped.reason() + ".");
    }
  }

  private void run(Search search, Algorithm<Instance> algorithm) {
    Instance instance = search.instance();
    Optional<String> refusal = algorithm.assess(instance, search.question()).refusal();
    if (refusal.isPresent()) {
      throw new InputException(
          "the method %s cannot take this instance: %s%s"
              .formatted(method.label(), refusal.get(), alternative(instance, search.question())));
    }
    search.journal().report(new Event.StageStarted(method.label(), instance, Optional.empty()));
    search.reportStanding();
    algorithm.solve(instance, search);
  }

  private Solver automatic() {
    return withMethod(Method.AUTO)
        .withPresolve(true)
        .withTangentFormulation(false)
        .withBinaryFormulation(false);
  }

  /** Names a general method that does take the instance, if one does. */
  private String alternative(Instance instance, Question question) {
    return Stream.of(Method.FRONTIER, Method.ILP)
        .filter(other -> withMethod(other).assess(instance, question).refusal().isEmpty())
        .findFirst()
        .map(other -> ". The method " + other.label() + " can")
        .orElse("");
  }

  private double defaultGap(Instance whole) {
    // A solve that was stopped before its instance was simplified must not go back to that.
    Instance instance =
        whole.isSimplified() ? whole.simplified().map(Simplified::instance).orElse(whole) : whole;
    if (instance instanceof Gnap gnap && !gnap.valueFunction().isExact()) {
      if (!gnap.isPlain()) {
        return 1e-5;
      }
      return method == Method.ILP && !gnap.tree().isStar() ? 1e-6 : 1e-9;
    }
    return 0;
  }
}
