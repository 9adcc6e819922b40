package org.gnap.ilp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.problem.Instance;
import org.gnap.search.Search;

/**
 * Improves a plan by pairs of changes, where one frees the money that the other needs. It tries
 * only the changes that lose least at the budget's price. On a tree their gains are first-order, so
 * the plan may get worse. Time: O(rows log MAX_MOVES).
 */
final class PairExchange {
  private static final int MAX_MOVES = 2000;
  private static final int MAX_PAIRS = 30;

  /** One copy of a group goes from one row to another. */
  private record Move(int group, int from, int to, long cost, double gain) {}

  /** The partner of a move that is made alone. */
  private static final Move NONE = new Move(-1, 0, 0, 0, 0);

  private PairExchange() {}

  /** The caller guarantees a plan within the budget. The price is in value per cost unit. */
  static Plan improve(Plan plan, double price, Search search) {
    List<Move> moves = promisingMoves(plan, price, search.instance());
    long[] taken = plan.countOfRow(search.instance().choices().rows());
    long spare = search.budget() - search.instance().evaluator().cost(plan);
    for (int pairs = 0; pairs < MAX_PAIRS; pairs++) {
      List<Move> pair = bestPair(moves, spare);
      if (pair.isEmpty()) {
        break;
      }
      for (Move move : pair) {
        if (move.group() >= 0) {
          taken[move.from()]--;
          taken[move.to()]++;
          spare -= move.cost();
          moves.removeIf(other -> other.group() == move.group());
        }
      }
    }
    return Plan.ofCounts(taken);
  }

  /** Returns the moves that lose least at the price, and {@link #NONE}, by rising cost. */
  private static List<Move> promisingMoves(Plan plan, double price, Instance instance) {
    Choices choices = instance.choices();
    double[] worth = instance.valueFunction().worth(plan);
    Comparator<Move> byProfit =
        Comparator.comparingDouble(move -> move.gain() - price * (double) move.cost());
    PriorityQueue<Move> best = new PriorityQueue<>(byProfit);
    for (int entry = 0; entry < plan.size(); entry++) {
      int group = choices.groupOf(plan, entry);
      int from = plan.row(entry);
      for (int to = choices.first(group); to < choices.end(group); to++) {
        double gain = worth[group] * (choices.benefits().get(to) - choices.benefits().get(from));
        Move move = new Move(group, from, to, choices.cost(to) - choices.cost(from), gain);
        if (to != from && (best.size() < MAX_MOVES || byProfit.compare(move, best.element()) > 0)) {
          best.add(move);
        }
        if (best.size() > MAX_MOVES) {
          best.remove();
        }
      }
    }
    best.add(NONE);
    return best.stream()
        .sorted(Comparator.comparingLong(Move::cost))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** The two moves that gain most within the money, or none if no two gain. */
  private static List<Move> bestPair(List<Move> moves, long spare) {
    List<Move> pair = List.of();
    double bestGain = 0;
    Move partner = null;
    int next = 0;
    for (int i = moves.size() - 1; i >= 0; i--) {
      Move move = moves.get(i);
      for (; next < moves.size() && moves.get(next).cost() <= spare - move.cost(); next++) {
        if (partner == null || moves.get(next).gain() > partner.gain()) {
          partner = moves.get(next);
        }
      }
      if (partner != null
          && partner.group() != move.group()
          && move.gain() + partner.gain() > bestGain) {
        pair = List.of(move, partner);
        bestGain = move.gain() + partner.gain();
      }
    }
    return pair;
  }
}
