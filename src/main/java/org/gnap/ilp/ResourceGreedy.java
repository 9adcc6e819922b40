package org.gnap.ilp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.Plan;
import org.gnap.choice.Resources;
import org.gnap.number.Exact;
import org.gnap.search.Search;
import org.gnap.value.ValueFunction;

/**
 * A greedy heuristic for actions and constraints. It changes one row at a time: first to meet the
 * limits at least loss, and then to gain most for the priced resources that it uses. It may fail.
 * Time: O(rows log rows) a pass.
 */
final class ResourceGreedy {
  private static final int MOST_MENDING_PASSES = 8;

  /**
   * Gains on a tree and the cost of actions change with each purchase, so those are made in
   * instalments.
   */
  private static final int INSTALMENTS = 12;

  private static final int MOST_FILLING_PASSES = 2 * INSTALMENTS;

  /** The better a move, the lower its rank. */
  private record Move(int from, int to, double gain, double rank) {}

  private final Search search;
  private final Choices choices;
  private final Details details;
  private final Resources resources;
  private final ValueFunction valueFunction;
  private final long[] taken;

  /** By resource. */
  private final long[] room;

  private final double[] span;
  private final double[] prices;

  /** By action: the chosen rows that need it, and all that do. */
  private final int[] users;

  private final int[] possibleUsers;

  /** What is missing of a target given alone. */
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
    span = new double[room.length];
    for (int resource = 0; resource < room.length; resource++) {
      for (int row = 0; row < taken.length; row++) {
        room[resource] -= taken[row] * resources.ofRow(row, resource);
        span[resource] =
            Math.max(span[resource], Math.abs((double) resources.ofRow(row, resource)));
      }
      for (int action = 0; action < users.length; action++) {
        room[resource] -= users[action] > 0 ? resources.ofAction(action, resource) : 0;
        span[resource] =
            Math.max(span[resource], Math.abs((double) resources.ofAction(action, resource)));
      }
    }
    this.prices =
        prices.length > 0
            ? prices
            : Arrays.stream(room).mapToDouble(each -> each > 0 ? 1.0 / each : 0).toArray();
  }

  /**
   * Offers the search what it makes of the plan. With no prices, each resource is weighed by what
   * is left of it.
   */
  static void offer(Search search, Plan plan, double[] prices) {
    ResourceGreedy repair = new ResourceGreedy(search, plan, prices);
    for (int pass = 0;
        pass < MOST_MENDING_PASSES && repair.excess() > 0 && !search.limits().isReached();
        pass++) {
      repair.mend();
    }
    for (int pass = 0; repair.excess() == 0 && pass < MOST_FILLING_PASSES; pass++) {
      boolean isLast = search.limits().isReached();
      if (!repair.fill(isLast ? 1 : INSTALMENTS - pass) || isLast) {
        break;
      }
    }
    search.offer(Plan.ofCounts(repair.taken));
  }

  /** How far the limits are exceeded, each in its largest amount. */
  private double excess() {
    double excess = 0;
    for (int resource = 0; resource < room.length; resource++) {
      excess += room[resource] < 0 ? (double) -room[resource] / Math.max(1, span[resource]) : 0;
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

  /**
   * What a move uses, priced. An action that is not yet paid for is split among all that might need
   * it.
   */
  private double priced(int from, int to) {
    double priced = 0;
    for (int resource = 0; resource < room.length; resource++) {
      double use = (double) (resources.ofRow(to, resource) - resources.ofRow(from, resource));
      for (int action : details.needs(to)) {
        use +=
            users[action] > 0
                ? 0
                : (double) resources.ofAction(action, resource) / possibleUsers[action];
      }
      priced += prices[resource] * use;
    }
    return priced;
  }

  private interface Ranking {
    /** Not a number if the move is of no use. */
    double rank(int from, int to, double gain);
  }

  /** For each row that is taken, its best move that passes the test. Best first. */
  private List<Move> moves(Ranking ranking, Predicate<Move> isAllowed) {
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

  private void mend() {
    double before = excess();
    for (Move move :
        moves(
            (from, to, gain) -> {
              double relief = before - excessAfter(from, to, 1);
              return relief > 0 ? (priced(from, to) - gain) / relief : Double.NaN;
            },
            move -> true)) {
      // Doubles the copies until they do as much good as all.
      double least =
          Math.min(
              excessAfter(move.from(), move.to(), taken[move.from()]),
              excessAfter(move.from(), move.to(), 1));
      if (least < excess()) {
        long copies = 1;
        while (excessAfter(move.from(), move.to(), copies) > least) {
          copies = Math.min(taken[move.from()], 2 * copies);
        }
        move(move.from(), move.to(), copies);
      }
    }
  }

  /**
   * Makes one of so many instalments of the moves that gain and fit, and returns false if there is
   * none to make.
   */
  private boolean fill(int instalments) {
    if (search.minimisesCost()) {
      Plan plan = Plan.ofCounts(taken);
      BigFraction target = search.question().target().orElseThrow();
      if (valueFunction.reaches(plan, target)) {
        return false;
      }
      missing =
          Math.max(
              target.doubleValue() - valueFunction.value(plan),
              Exact.UNIT_ROUNDOFF * target.doubleValue());
    }
    List<Move> moves =
        moves(
            (from, to, gain) -> gain > 0 ? priced(from, to) / Math.min(gain, missing) : Double.NaN,
            move -> excessAfter(move.from(), move.to(), 1) == 0);
    for (Move move :
        moves.subList(
            0, instalments <= 1 ? moves.size() : (moves.size() + instalments - 1) / instalments)) {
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
