package org.gnap.reduction;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.procedures.IntIntProcedure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.Load;
import org.gnap.choice.Plan;
import org.gnap.choice.Resources;
import org.gnap.choice.SideConstraint;
import org.gnap.mip.Expression;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;
import org.gnap.number.Exact;
import org.gnap.problem.Evaluator;

/**
 * The cost model for shared actions and constraints. Resource 0 is the cost and each constraint is
 * one more: see {@link Resources}.
 *
 * <p>The binary z[a] pays for action a. In each group, the options that need action a sum to at
 * most z[a]: the strong form, as in facility location. Each resource has one row. It is real at
 * first, since SCIP is slow on the digits of a large whole row. An exact copy is added if a
 * solution slips through the solver's tolerance, or through the rounding of the amounts.
 */
public final class SideRows implements CostModel {
  /**
   * A class, taxon or clade, whose options have consecutive variables that sum to {@code count}.
   *
   * @param uses by option and resource, beyond the least in the group
   * @param actions the actions that some option needs, each with a link row, from {@code firstLink}
   *     on
   * @param needs by option, indices into {@code actions}
   * @param users by index into {@code actions}, the options that need it, in rising order
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Group(
      int firstVariable,
      long count,
      long[][] uses,
      int[] actions,
      int[][] needs,
      int[][] users,
      int firstLink) {
    public int size() {
      return uses.length;
    }
  }

  /** A row that could pass 2 to this power is scaled down, by a power of 2 to stay exact. */
  private static final int MAX_BITS = 36;

  /** One way to take a group. Its cost counts from the least of its rows. */
  public record Option(long cost, Load load, Supplier<int[]> rows) {}

  private record AddedGroup(List<Variable> variables, long count, List<Option> options) {}

  private final Formulation formulation;
  private final LinearModel model;
  private final Choices choices;
  private final Details details;
  private final Resources resources;
  private final boolean paysOnlyIfNeeded;
  private final List<AddedGroup> added = new ArrayList<>();
  private final List<Group> groups = new ArrayList<>();
  private final BitSet paid = new BitSet();
  private final NavigableMap<Integer, Variable> z = new TreeMap<>();

  /** By resource, the units that every solution uses. The next three arrays also go by resource. */
  private final long[] fixed;

  private final long[] limits;
  private final int[] rows;
  private final double[] scales;
  private final BitSet hasExactRow = new BitSet();

  /**
   * @param holdsEveryPlan whether the model keeps dominated plans too. Then z[a] must be 0 for
   *     every action that no chosen row needs, which is otherwise required only where paying could
   *     help
   */
  public SideRows(Formulation formulation, boolean holdsEveryPlan) {
    this.formulation = formulation;
    model = formulation.model;
    choices = formulation.choices;
    details = choices.details();
    resources = new Resources(choices);
    paysOnlyIfNeeded = holdsEveryPlan;
    // A dominated plan may cost more than the richest, which is where a budget is otherwise capped.
    long usefulBudget = holdsEveryPlan ? choices.dearestCost() : choices.maxCost();
    limits = resources.limits(formulation.question.budgetIn(choices, usefulBudget));
    fixed = new long[limits.length];
    // The actions that are locked in are charged with the others that are always paid for.
    paid.or(details.actions().lockedIn());
    fixed[0] = choices.minCost() - details.actions().cost(paid);
    rows = new int[limits.length];
    Arrays.fill(rows, -1);
    scales = new double[limits.length];
    Arrays.fill(scales, 1);
  }

  /** Charges for these actions, needed or not. */
  public void pay(BitSet actions) {
    paid.or(actions);
  }

  /** Adds {@code count} copies of a group of options. A lone option has no variable. */
  public void add(List<Variable> variables, long count, List<Option> options) {
    added.add(new AddedGroup(variables, count, options));
    if (variables.isEmpty()) {
      Arrays.stream(options.get(0).load().needs()).forEach(paid::set);
    }
  }

  /** Adds a group whose options are the rows {@code open}, with the variables in the same order. */
  public void addRows(List<Variable> variables, int group, IntStream open) {
    long least = choices.leastCost(group);
    IntFunction<Option> option =
        row -> new Option(choices.cost(row) - least, Load.of(details, row), () -> new int[] {row});
    add(variables, choices.count(group), open.mapToObj(option).toList());
  }

  @Override
  public void requireWithinBudget() {
    addActionsAndResources(true);
  }

  @Override
  public void minimise() {
    addActionsAndResources(false);
    new Total.Whole(wholeTerms(0), fixed[0], choices.costs()).minimise(model);
  }

  @Override
  public double budgetScale() {
    return scales[0];
  }

  /** Adds the binaries z[a], their links, and a row for each constraint and for any budget. */
  private void addActionsAndResources(boolean hasBudget) {
    paid.stream()
        .forEach(
            action -> Arrays.setAll(fixed, resource -> fixed[resource] + use(action, resource)));
    added.forEach(this::linkToActions);
    if (!details.constraints().isEmpty()) {
      model.preferBranching();
    }
    paidOnlyIfNeeded();
    for (int resource = hasBudget ? 0 : 1; resource < rows.length; resource++) {
      rows[resource] = model.rows();
      double magnitude = magnitude(resource);
      double scale = Math.scalb(1.0, Math.min(0, MAX_BITS - Math.getExponent(magnitude)));
      scales[resource] = scale;
      Expression terms = Expression.real(scale);
      forEachTerm(resource, (variable, use) -> terms.plus(scale * (double) use, variable));
      // Beyond 2^52, doubles hold neither the room nor the terms exactly.
      double margin = magnitude < 0x1p52 ? 0 : 4 * Exact.UNIT_ROUNDOFF * magnitude;
      double side = scale * ((double) room(resource) + margin);
      model.add(family(resource), terms, LinearModel.Sense.AT_MOST, side);
    }
  }

  /** Bounds the sum of the absolute values of the terms and the side of the resource's row. */
  private double magnitude(int resource) {
    double reach =
        Math.abs((double) room(resource))
            + z.keySet().stream()
                .mapToDouble(action -> Math.abs((double) use(action, resource)))
                .sum();
    for (Group group : groups) {
      formulation.limits.spend(group.size());
      long maxUse = Stream.of(group.uses()).mapToLong(use -> use[resource]).max().orElseThrow();
      reach += (double) group.count() * (double) maxUse;
    }
    return reach;
  }

  private static String family(int resource) {
    return resource == 0 ? "budget" : "limit";
  }

  /** For each action a, the group's options that need it sum to at most z[a]. */
  private void linkToActions(AddedGroup group) {
    List<Option> options = group.options();
    formulation.limits.spend((long) options.size() * Formulation.STEPS_PER_PART);
    long[][] uses = new long[options.size()][fixed.length];
    for (int resource = 0; resource < fixed.length; resource++) {
      long least = Long.MAX_VALUE;
      for (int option = 0; option < uses.length; option++) {
        Option each = options.get(option);
        uses[option][resource] = resource == 0 ? each.cost() : each.load().units(resource - 1);
        least = Math.min(least, uses[option][resource]);
      }
      fixed[resource] += group.count() * least;
      for (long[] use : uses) {
        use[resource] -= least;
      }
    }
    if (group.variables().isEmpty()) {
      return;
    }
    List<int[]> needed =
        options.stream().map(option -> option.load().without(paid).needs()).toList();
    IntHashSet distinct = new IntHashSet();
    needed.forEach(distinct::addAll);
    int[] actions = distinct.toArray();
    Arrays.sort(actions);
    int[][] needs = new int[options.size()][];
    for (int option = 0; option < needs.length; option++) {
      int[] own = needed.get(option);
      needs[option] = new int[own.length];
      Arrays.setAll(needs[option], i -> Arrays.binarySearch(actions, own[i]));
    }
    int[][] users = users(needs, actions.length);
    int firstVariable = group.variables().get(0).index();
    groups.add(new Group(firstVariable, group.count(), uses, actions, needs, users, model.rows()));
    for (int place = 0; place < actions.length; place++) {
      Expression link = Expression.whole();
      for (int option : users[place]) {
        link.plus(1, group.variables().get(option));
      }
      link.plus(-1, z.computeIfAbsent(actions[place], this::actionColumn));
      model.add("needs", link, LinearModel.Sense.AT_MOST, 0);
    }
  }

  private static int[][] users(int[][] needs, int actions) {
    IntArrayList[] users = new IntArrayList[actions];
    Arrays.setAll(users, place -> new IntArrayList());
    for (int option = 0; option < needs.length; option++) {
      for (int place : needs[option]) {
        users[place].add(option);
      }
    }
    return Stream.of(users).map(IntArrayList::toArray).toArray(int[][]::new);
  }

  /** Adds the column of an action. */
  public Variable actionColumn(int action) {
    Variable column = model.addInteger("a" + action, 0, 1, true);
    String name = details.actions().name(action);
    return formulation.describe(column, "", name, "1 if this action is paid for");
  }

  /**
   * z[a] is at most the sum of the options that need action a. Otherwise an action could be paid
   * for only to meet a constraint, or a row that a user adds.
   */
  private void paidOnlyIfNeeded() {
    IntStream tied =
        paysOnlyIfNeeded
            ? Arrays.stream(actions())
            : details.rewarding().stream().filter(z::containsKey);
    Map<Integer, Expression> idle = new TreeMap<>();
    tied.forEach(action -> idle.put(action, Expression.whole().plus(1, variable(action))));
    if (idle.isEmpty()) {
      return;
    }
    forEachNeed(
        (variable, action) ->
            Optional.ofNullable(idle.get(action))
                .ifPresent(terms -> terms.plus(-1, model.variables().get(variable))));
    idle.values().forEach(terms -> model.add("needed", terms, LinearModel.Sense.AT_MOST, 0));
  }

  /** Visits each option's variable, by index, with each action that the option needs. */
  private void forEachNeed(IntIntProcedure visitor) {
    for (Group group : groups) {
      for (int option = 0; option < group.size(); option++) {
        for (int link : group.needs()[option]) {
          visitor.apply(group.firstVariable() + option, group.actions()[link]);
        }
      }
    }
  }

  private void forEachTerm(int resource, ObjLongConsumer<Variable> visitor) {
    List<Variable> variables = model.variables();
    for (Group group : groups) {
      formulation.limits.spend(group.size());
      for (int option = 0; option < group.size(); option++) {
        visitor.accept(
            variables.get(group.firstVariable() + option), group.uses()[option][resource]);
      }
    }
    z.forEach((action, variable) -> visitor.accept(variable, use(action, resource)));
  }

  private Expression wholeTerms(int resource) {
    Expression terms = Expression.whole();
    forEachTerm(resource, (variable, use) -> terms.plus(use, variable));
    return terms;
  }

  /** Adds an exact row for each resource that the plan overdraws. Returns false if each has one. */
  @Override
  public boolean enforce(Plan plan) {
    Evaluator evaluator = formulation.instance.evaluator();
    List<SideConstraint> broken = evaluator.broken(plan);
    int before = model.rows();
    for (int resource = 0; resource < rows.length; resource++) {
      if (rows[resource] < 0 || hasExactRow.get(resource)) {
        continue;
      }
      SideConstraint constraint = resource == 0 ? null : resources.constraint(resource);
      if (constraint == null ? evaluator.cost(plan) > limits[0] : broken.contains(constraint)) {
        hasExactRow.set(resource);
        if (constraint == null || constraint.isExact() || !addInDigits(constraint)) {
          model.add(
              family(resource), wholeTerms(resource), LinearModel.Sense.AT_MOST, room(resource));
        }
      }
    }
    return model.rows() > before;
  }

  /** Adds a constraint with its unrounded amounts. Returns false if they have too many digits. */
  private boolean addInDigits(SideConstraint constraint) {
    int sign = constraint.statement().isCeiling() ? 1 : -1;
    Map<Variable, BigFraction> terms = new LinkedHashMap<>();
    BigFraction room =
        paid.stream()
            .mapToObj(constraint::actionAmount)
            .reduce(constraint.statement().limit(), BigFraction::subtract);
    for (AddedGroup group : added) {
      for (int option = 0; option < group.options().size(); option++) {
        BigFraction amount =
            Arrays.stream(group.options().get(option).rows().get())
                .mapToObj(constraint::rowAmount)
                .reduce(BigFraction.ZERO, BigFraction::add);
        if (group.variables().isEmpty()) {
          room = room.subtract(amount.multiply(group.count()));
        } else {
          terms.put(group.variables().get(option), amount.multiply(sign));
        }
      }
    }
    z.forEach(
        (action, variable) -> terms.put(variable, constraint.actionAmount(action).multiply(sign)));
    return DigitRows.add(formulation, terms, room.multiply(sign));
  }

  @Override
  public void encode(double[] point) {
    forEachNeed(
        (variable, action) -> {
          if (point[variable] > 0) {
            point[variable(action).index()] = 1;
          }
        });
  }

  /** Whether the plan needs all the actions that the model charges for in any case. */
  @Override
  public boolean chargesTruly(Plan plan) {
    BitSet needed = details.paid(plan);
    return paid.stream().allMatch(needed::get);
  }

  public List<Group> groups() {
    return Collections.unmodifiableList(groups);
  }

  /** The actions that have a z, in rising order. */
  public int[] actions() {
    return z.keySet().stream().mapToInt(action -> action).toArray();
  }

  public Variable variable(int action) {
    return Objects.requireNonNull(z.get(action));
  }

  public long use(int action, int resource) {
    return resources.ofAction(action, resource);
  }

  public int resources() {
    return rows.length;
  }

  /** Returns the index of the resource's row in the model, or -1 if it has none. */
  public int row(int resource) {
    return rows[resource];
  }

  /** What a unit of the resource counts in its row. */
  public double scale(int resource) {
    return scales[resource];
  }

  /** Returns the units of the resource that every solution uses. */
  public long fixed(int resource) {
    return fixed[resource];
  }

  /** Returns the units of the resource that are left for the variables. */
  public long room(int resource) {
    return limits[resource] - fixed[resource];
  }
}
