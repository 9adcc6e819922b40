package org.gnap.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.gnap.choice.Choices;
import org.gnap.choice.LockedRows;
import org.gnap.number.Exact;
import org.gnap.problem.Internal;
import org.gnap.problem.Result;
import org.gnap.solve.Solver;
import org.gnap.solve.Tally;
import org.gnap.text.Figures;

/**
 * A replacement loss: the best value less the best without one row or action.
 *
 * @param loss empty if there is no proven figure
 * @param text the loss, or why there is none
 */
@Internal
public record Replacement(Optional<BigDecimal> loss, String text) {
  /** Locks leave no other plan within the budget. */
  static final Replacement LOCKED = new Replacement(Optional.empty(), "locked");

  /** The rules allow no other plan. */
  static final Replacement NEEDED = new Replacement(Optional.empty(), "needed");

  static final Replacement UNPROVEN = new Replacement(Optional.empty(), "unproven");

  static Replacement of(BigDecimal loss) {
    return new Replacement(Optional.of(loss), Figures.rounded(loss.doubleValue(), 5));
  }

  /** One for each funded row. The budget's price, if it is known, lets them share work. */
  static List<Replacement> ofRows(
      Solver solver, Result result, List<FundedRow> funded, OptionalDouble price) {
    Optional<SharedReplacements> shared = SharedReplacements.of(solver, result, price);
    return inParallel(
        solver,
        funded,
        funding -> {
          LockedRows without = new LockedRows(result.instance().choices()).forbid(funding.row());
          return without.empties(funding.group())
              ? LOCKED
              : shared
                  .flatMap(work -> work.without(funding, without))
                  .orElseGet(() -> bySolving(solver, result, without));
        });
  }

  /** One for each paid action, by solving the result's question again without it. */
  static List<Replacement> ofActions(Solver solver, Result result) {
    Choices choices = result.instance().choices();
    return inParallel(
        solver,
        choices.details().paid(result.chosenRows()).stream().boxed().toList(),
        action -> {
          LockedRows without = new LockedRows(choices).forbidAction(action);
          if (without.isLockedIn(action)) {
            return LOCKED;
          }
          return without.emptied().isPresent() ? NEEDED : bySolving(solver, result, without);
        });
  }

  /** Computes the losses in parallel. After a cancellation, any not yet started is unproven. */
  private static <T> List<Replacement> inParallel(
      Solver solver, List<T> things, Function<T, Replacement> loss) {
    Tally done = new Tally(solver, "replacements done", things.size());
    return solver.inParallel(
        things,
        thing -> {
          if (solver.isCancelled()) {
            return UNPROVEN;
          }
          Replacement found = loss.apply(thing);
          done.add();
          return found;
        });
  }

  private static Replacement bySolving(Solver solver, Result result, LockedRows without) {
    if (result.status() != Result.Status.OPTIMAL || solver.isCancelled()) {
      return UNPROVEN;
    }
    Result rest =
        solver
            .forValueAlone()
            .solve(result.instance().restrictedTo(without.left()), result.question());
    return switch (rest.status()) {
      case OPTIMAL ->
          of(Exact.stripZeros(result.value().subtract(rest.value()).max(BigDecimal.ZERO)));
      case INFEASIBLE -> result.instance().isPlain() ? LOCKED : NEEDED;
      case FEASIBLE, UNKNOWN -> UNPROVEN;
    };
  }
}
