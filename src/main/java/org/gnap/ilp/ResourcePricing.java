package org.gnap.ilp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.gnap.number.Exact;
import org.gnap.reduction.SideLp;
import org.gnap.reduction.SideRows;
import org.gnap.search.Limits;
import org.gnap.search.Search;

/**
 * A Lagrangian relaxation of a model's {@link SideRows}: a price for each resource, and for each
 * group and action the share of the action's price that the group bears. Each group and each action
 * then chooses alone.
 *
 * <p>A plan's score is its value, or with a target alone, minus its cost. No allowed plan scores
 * more than the {@link #bound} less its slack. That holds for any prices and shares, so an LP
 * solver decides only how tight it is.
 */
final class ResourcePricing {
  /** A group, and one of its actions by its place among the group's. */
  private record Link(int group, int place) {}

  final SideRows sides;

  /** By resource, in score per unit. */
  final double[] resourcePrices;

  /** What a unit of value scores. */
  final double valueWeight;

  private final Limits limits;
  private final List<SideRows.Group> groups;
  private final int[] actions;

  /** By group and option: the value less the priced resources and the shares of its actions. */
  private final double[][] scores;

  private final double[][] shares;
  private final List<List<Link>> links = new ArrayList<>();
  private final double[] priceOfAction;
  private final double constant;

  /** The sum of the absolute values of all terms of the bound. */
  private double magnitude;

  /** How often rounding can have touched one term in one sweep. */
  private int roundings = 16;

  private int sweeps;

  /** Duals that are missing, or have the wrong sign, count as 0. */
  ResourcePricing(SideLp lp, double[] duals, Search search) {
    limits = search.limits();
    limits.check();
    sides = lp.sideRows();
    groups = sides.groups();
    actions = sides.actions();
    SideLp.Gains gains = lp.gains(duals);
    boolean onCost = search.minimisesCost();
    double perDual = onCost ? 1 : gains.unit();
    valueWeight =
        onCost ? dual(duals, lp.formulation().targetRow().orElseThrow(), -1 / gains.unit()) : 1;
    resourcePrices = new double[sides.resources()];
    Sum fixed = Sum.create();
    add(fixed, valueWeight * gains.constant());
    if (onCost) {
      add(fixed, -valueWeight * search.target());
    }
    for (int resource = 0; resource < resourcePrices.length; resource++) {
      boolean isObjective = onCost && resource == 0;
      resourcePrices[resource] =
          isObjective ? 1 : dual(duals, sides.row(resource), perDual * sides.scale(resource));
      add(
          fixed,
          resourcePrices[resource]
              * (double) (isObjective ? -sides.fixed(0) : sides.room(resource)));
    }
    constant = fixed.getAsDouble();
    priceOfAction = new double[actions.length];
    for (int i = 0; i < actions.length; i++) {
      links.add(new ArrayList<>());
      for (int resource = 0; resource < resourcePrices.length; resource++) {
        double charge = resourcePrices[resource] * (double) sides.use(actions[i], resource);
        priceOfAction[i] += charge;
        magnitude += Math.abs(charge);
      }
    }
    scores = new double[groups.size()][];
    shares = new double[groups.size()][];
    for (int group = 0; group < scores.length; group++) {
      scoreGroup(group, gains.ofVariable(), duals, perDual);
    }
  }

  private static double dual(double[] duals, int row, double factor) {
    double price = row >= 0 && row < duals.length ? duals[row] * factor : 0;
    return price > 0 && price < 1e200 ? price : 0;
  }

  private void add(Sum sum, double term) {
    sum.add(term);
    magnitude += Math.abs(term);
  }

  private void scoreGroup(int index, double[] gains, double[] duals, double perDual) {
    SideRows.Group group = groups.get(index);
    limits.spend((long) group.size() * resourcePrices.length);
    shares[index] = new double[group.actions().length];
    for (int place = 0; place < group.actions().length; place++) {
      shares[index][place] = dual(duals, group.firstLink() + place, perDual);
      links.get(Arrays.binarySearch(actions, group.actions()[place])).add(new Link(index, place));
    }
    scores[index] = new double[group.size()];
    double largest = 0;
    for (int option = 0; option < group.size(); option++) {
      double gain = valueWeight * gains[group.firstVariable() + option];
      double charge = 0;
      for (int resource = 0; resource < resourcePrices.length; resource++) {
        charge += resourcePrices[resource] * (double) group.uses()[option][resource];
      }
      for (int place : group.needs()[option]) {
        charge += shares[index][place];
      }
      scores[index][option] = gain - charge;
      largest = Math.max(largest, Math.abs(gain) + charge);
    }
    magnitude += (double) group.count() * largest;
    roundings = Math.max(roundings, 16 + resourcePrices.length + group.actions().length);
  }

  /**
   * Shares each action's price out again, so that its groups and the action itself have equal
   * margins: min-marginal averaging. The bound never rises, and a simplex solver's many ties become
   * slack. See Werner, "A linear programming approach to max-sum problem: a review", IEEE TPAMI 29
   * (2007).
   */
  void balance(int times) {
    for (int sweep = 0; sweep < times && !limits.isReached(); sweep++) {
      // Any shares give a true bound, so a sweep may end anywhere.
      for (int action = 0; action < actions.length && !limits.isReached(); action++) {
        balance(links.get(action), Math.max(0, priceOfAction[action]));
      }
      sweeps++;
    }
  }

  private void balance(List<Link> users, double price) {
    double[] bids = new double[users.size()];
    double surplus = -price;
    int bidders = 0;
    for (int i = 0; i < bids.length; i++) {
      Link link = users.get(i);
      bids[i] = Math.min(2 * price, bestWith(link) + share(link) - bestWithout(link));
      surplus += Math.max(0, bids[i]);
      bidders += bids[i] > 0 ? 1 : 0;
    }
    double margin = surplus / (1 + (surplus > 0 ? bidders : bids.length));
    for (int i = 0; i < bids.length; i++) {
      Link link = users.get(i);
      double change = Math.max(0, bids[i] - margin) - share(link);
      shares[link.group()][link.place()] += change;
      for (int option : usersOf(link)) {
        scores[link.group()][option] -= change;
      }
    }
  }

  private double share(Link link) {
    return shares[link.group()][link.place()];
  }

  /** The options of the group that need the action. */
  private int[] usersOf(Link link) {
    return groups.get(link.group()).users()[link.place()];
  }

  /** The best score among a group's options that need the action. */
  private double bestWith(Link link) {
    double[] own = scores[link.group()];
    double best = Double.NEGATIVE_INFINITY;
    for (int option : usersOf(link)) {
      best = own[option] > best ? own[option] : best;
    }
    return best;
  }

  /** The best score among a group's options that do not need the action. */
  private double bestWithout(Link link) {
    double[] own = scores[link.group()];
    double best = Double.NEGATIVE_INFINITY;
    int option = 0;
    for (int user : usersOf(link)) {
      for (; option < user; option++) {
        best = own[option] > best ? own[option] : best;
      }
      option++;
    }
    for (; option < own.length; option++) {
      best = own[option] > best ? own[option] : best;
    }
    return best;
  }

  int bestOption(int group) {
    int best = 0;
    for (int option = 1; option < scores[group].length; option++) {
      best = scores[group][option] > scores[group][best] ? option : best;
    }
    return best;
  }

  /** What an option scores if its actions are paid for anyway. */
  double scoreWithoutShares(int group, int option) {
    return scores[group][option]
        + Arrays.stream(groups.get(group).needs()[option])
            .mapToDouble(place -> shares[group][place])
            .sum();
  }

  /** The shares that the action's groups bear, less its price. */
  private double scoreOfAction(int action) {
    return links.get(action).stream().mapToDouble(this::share).sum() - priceOfAction[action];
  }

  /** The bound, with room for the rounding in it and in any slack. */
  double bound() {
    Sum total = Sum.of(constant);
    for (int group = 0; group < scores.length; group++) {
      total.add((double) groups.get(group).count() * scores[group][bestOption(group)]);
    }
    IntStream.range(0, actions.length)
        .forEach(action -> total.add(Math.max(0, scoreOfAction(action))));
    // No share has ever been more than its first value, or twice its action's price.
    IntToDoubleFunction ofShares =
        action -> 4 * links.get(action).size() * Math.abs(priceOfAction[action]);
    double size = magnitude + IntStream.range(0, actions.length).mapToDouble(ofShares).sum();
    return total.getAsDouble()
        + 4 * Exact.UNIT_ROUNDOFF * (roundings + resourcePrices.length) * (1 + sweeps) * size;
  }

  /** The slacks that these prices give, in a model with this number of variables. */
  ResourceFixing fixing(int variables) {
    double[] own = new double[variables];
    double[] top = new double[scores.length];
    for (int group = 0; group < scores.length; group++) {
      top[group] = scores[group][bestOption(group)];
      for (int option = 0; option < scores[group].length; option++) {
        own[groups.get(group).firstVariable() + option] = top[group] - scores[group][option];
      }
    }
    double[] least = own.clone();
    double[] unpaid = new double[actions.length];
    for (int action = 0; action < actions.length; action++) {
      limits.check();
      List<Link> users = links.get(action);
      double score = scoreOfAction(action);
      double[] ifPaid = new double[users.size()];
      unpaid[action] = Math.max(0, score);
      for (int i = 0; i < ifPaid.length; i++) {
        Link link = users.get(i);
        double without = top[link.group()] - bestWithout(link);
        unpaid[action] += without;
        ifPaid[i] = Math.min(top[link.group()] - bestWith(link), without + share(link));
      }
      double paid = Math.max(0, -score) + Arrays.stream(ifPaid).sum();
      for (int i = 0; i < ifPaid.length; i++) {
        int first = groups.get(users.get(i).group()).firstVariable();
        for (int option : usersOf(users.get(i))) {
          least[first + option] =
              Math.max(least[first + option], own[first + option] + paid - ifPaid[i]);
        }
      }
    }
    return new ResourceFixing(sides, own, least, unpaid);
  }
}
