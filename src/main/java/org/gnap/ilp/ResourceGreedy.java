package org.gnap.ilp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.Plan;
import org.gnap.choice.Resources;
import org.gnap.number.Exact;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.value.ValueFunction;

/**
 * A greedy heuristic for actions and constraints. It changes one row at a time: first to meet the
 * limits at least loss, and then to gain most for the priced resources that it uses. It may fail.
 * Time: O(rows log rows) a pass.
 */
final class ResourceGreedy {
  private static final int MAX_REPAIR_PASSES = 8;

  /** Moves are made in instalments, since each changes a tree's gains and the actions' costs. */
  private static final int INSTALMENTS = 12;

  private static final int MAX_FILL_PASSES = 2 * INSTALMENTS;

  /** The better a move, the lower its rank. */
  private record Move(int from, int to, double gain, double rank) {}

  private final Search search;
  private final Choices choices;
  private final Details details;
  private final Resources resources;
  private final ValueFunction valueFunction;
  private final long[] taken;
  private final double[] prices;

  /** By resource, the limit less what the plan uses. It is negative if the limit is exceeded. */
  private final long[] room;

  /** By resource, the largest use by one row or action. */
  private final double[] maxUse;

  /** By action, the taken rows that need it. */
  private final int[] users;

  /** By action, all rows that need it. */
  private final int[] possibleUsers;

  /** The value still missing of a target given alone. */
  private double missing = Double.POSITIVE_INFINITY;

  private ResourceGreedy(Search search, Plan plan, double[] prices) {
    this.search = search;
    choices = search.instance().choices();
    details = choices.details();
    resources = new Resources(choices).roundedUp();
    valueFunction = search.instance().valueFunction();
    taken = plan.countOfRow(choices.rows());
    users = new int[details.actions().count()];
    possibleUsers = new int[users.length];
    for (int row = 0; row < taken.length; row++) {
      for (int action : details.needs(row)) {
        users[action] += taken[row] > 0 ? 1 : 0;
        possibleUsers[action]++;
      }
    }
    room = resources.limits(search.budget());
    maxUse = new double[room.length];
    for (int resource = 0; resource < room.length; resource++) {
      for (int row = 0; row < taken.length; row++) {
        long use = resources.ofRow(row, resource);
        room[resource] -= taken[row] * use;
        maxUse[resource] = Math.max(maxUse[resource], Math.abs((double) use));
      }
      for (int action = 0; action < users.length; action++) {
        long use = resources.ofAction(action, resource);
        room[resource] -= users[action] > 0 ? use : 0;
        maxUse[resource] = Math.max(maxUse[resource], Math.abs((double) use));
      }
    }
    this.prices =
        prices.length > 0
            ? prices
            : Arrays.stream(room).mapToDouble(each -> each > 0 ? 1.0 / each : 0).toArray();
  }

  /**
   * Repairs and fills the plan, and offers the result to the search. If {@code prices} is empty,
   * each resource is weighed by what is left of it.
   */
  static void offer(Search search, Plan plan, double[] prices) {
    ResourceGreedy greedy = new ResourceGreedy(search, plan, prices);
    Limits limits = search.limits();
    for (int pass = 0;
        pass < MAX_REPAIR_PASSES && greedy.excess() > 0 && !limits.isReached();
        pass++) {
      greedy.repair();
    }
    for (int pass = 0; greedy.excess() == 0 && pass < MAX_FILL_PASSES; pass++) {
      boolean isLast = limits.isReached();
      if (!greedy.fill(isLast ? 1 : INSTALMENTS - pass) || isLast) {
        break;
      }
    }
    search.offer(Plan.ofCounts(greedy.taken));
  }

  /** The sum of the overruns of the limits, each divided by its resource's largest use. */
  private double excess() {
    double excess = 0;
    for (int resource = 0; resource < room.length; resource++) {
      excess += room[resource] < 0 ? (double) -room[resource] / Math.max(1, maxUse[resource]) : 0;
    }
    return excess;
  }

  private void move(int from, int to, long copies) {
    taken[from] -= copies;
    taken[to] += copies;
    for (int resource = 0; resource < room.length; resource++) {
      room[resource] -= copies * (resources.ofRow(to, resource) - resources.ofRow(from, resource));
    }
    for (int action : details.needs(to)) {
      charge(action, users[action]++ == 0 ? 1 : 0);
    }
    for (int action : details.needs(from)) {
      charge(action, --users[action] == 0 ? -1 : 0);
    }
  }

  private void charge(int action, int times) {
    for (int resource = 0; times != 0 && resource < room.length; resource++) {
      room[resource] -= times * resources.ofAction(action, resource);
    }
  }

  private double excessAfter(int from, int to, long copies) {
    move(from, to, copies);
    double excess = excess();
    move(to, from, copies);
    return excess;
  }

  /** The priced resources that a move uses. An unpaid action is split among its possible users. */
  private double priced(int from, int to) {
    double priced = 0;
    for (int resource = 0; resource < room.length; resource++) {
      double use = (double) (resources.ofRow(to, resource) - resources.ofRow(from, resource));
      for (int action : details.needs(to)) {
        if (users[action] == 0) {
          use += (double) resources.ofAction(action, resource) / possibleUsers[action];
        }
      }
      priced += prices[resource] * use;
    }
    return priced;
  }

  private interface MoveRanking {
    /** Returns the move's rank, or NaN if the move is of no use. */
    double rank(int from, int to, double gain);
  }

  /** Returns the best allowed move of each taken row, best first. */
  private List<Move> moves(MoveRanking ranking, Predicate<Move> isAllowed) {
    Plan plan = Plan.ofCounts(taken);
    double[] worth = valueFunction.worth(plan);
    List<Move> moves = new ArrayList<>();
    for (int entry = 0; entry < plan.size(); entry++) {
      int from = plan.row(entry);
      int group = choices.groupOf(plan, entry);
      Move best = null;
      for (int to = choices.first(group); to < choices.end(group); to++) {
        double gain = worth[group] * (choices.benefits().get(to) - choices.benefits().get(from));
        double rank = to == from ? Double.NaN : ranking.rank(from, to, gain);
        if (!Double.isNaN(rank) && (best == null || rank < best.rank())) {
          Move move = new Move(from, to, gain, rank);
          best = isAllowed.test(move) ? move : best;
        }
      }
      if (best != null) {
        moves.add(best);
      }
    }
    moves.sort(Comparator.comparingDouble(Move::rank));
    return moves;
  }

  private void repair() {
    double before = excess();
    MoveRanking lossPerRelief =
        (from, to, gain) -> {
          double relief = before - excessAfter(from, to, 1);
          return relief > 0 ? (priced(from, to) - gain) / relief : Double.NaN;
        };
    for (Move move : moves(lossPerRelief, move -> true)) {
      int from = move.from();
      int to = move.to();
      double least = Math.min(excessAfter(from, to, taken[from]), excessAfter(from, to, 1));
      if (least < excess()) {
        // Doubles the copies until they do as much good as all.
        long copies = 1;
        while (excessAfter(from, to, copies) > least) {
          copies = Math.min(taken[from], 2 * copies);
        }
        move(from, to, copies);
      }
    }
  }

  /**
   * Makes the best {@code 1 / instalments} of the moves that gain and fit. Returns false if there
   * is none to make.
   */
  private boolean fill(int instalments) {
    if (search.minimisesCost()) {
      Plan plan = Plan.ofCounts(taken);
      if (search.reachesTarget(plan)) {
        return false;
      }
      double target = search.target();
      missing = Math.max(target - valueFunction.value(plan), Exact.UNIT_ROUNDOFF * target);
    }
    List<Move> moves =
        moves(
            (from, to, gain) -> gain > 0 ? priced(from, to) / Math.min(gain, missing) : Double.NaN,
            move -> excessAfter(move.from(), move.to(), 1) == 0);
    int count = instalments <= 1 ? moves.size() : (moves.size() + instalments - 1) / instalments;
    for (Move move : moves.subList(0, count)) {
      for (long copies = taken[move.from()]; copies > 0 && missing > 0; copies /= 2) {
        if (copies <= taken[move.from()]
            && (double) (copies - 1) * move.gain() < missing
            && excessAfter(move.from(), move.to(), copies) == 0) {
          move(move.from(), move.to(), copies);
          missing -= (double) copies * move.gain();
        }
      }
    }
    return !moves.isEmpty();
  }
}
