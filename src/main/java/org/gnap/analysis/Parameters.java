package org.gnap.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.choice.Ranks;
import org.gnap.choice.Types;
import org.gnap.number.Exact;
import org.gnap.number.Multiples;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Simplified;
import org.gnap.problem.SpecialCases;
import org.gnap.problem.Tree;
import org.gnap.problem.Undominated;

/** The size of an instance and the parameters of the paper's tables. */
@Internal
public final class Parameters {
  /**
   * One figure.
   *
   * @param key its name in JSON
   * @param label its name for a person, with the paper's symbol
   */
  public record Parameter(String key, String label, BigDecimal value) {
    public Parameter(String key, String label, long value) {
      this(key, label, BigDecimal.valueOf(value));
    }
  }

  private final List<Parameter> all = new ArrayList<>();

  private Parameters() {}

  private void add(String key, String label, BigDecimal value) {
    all.add(new Parameter(key, label, value));
  }

  private void add(String key, String label, long value) {
    all.add(new Parameter(key, label, value));
  }

  public static List<Parameter> of(Tree tree) {
    Parameters parameters = new Parameters();
    parameters.addTree(tree);
    return parameters.all;
  }

  /** Like the paper's, these leave dominated rows out. */
  public static List<Parameter> of(Instance whole) {
    Parameters parameters = new Parameters();
    parameters.addInstance(whole);
    return parameters.all;
  }

  private void addTree(Tree tree) {
    add("taxa", "Taxa, |X|", tree.taxa());
    add("vertices", "Vertices, n", tree.vertices());
    add("height", "Height in edges", tree.height());
    add("maxChildren", "Most children of a vertex", max(tree.vertices(), tree::childCount));
    BigDecimal length = new BigDecimal(tree.totalLength(), new MathContext(15));
    add("totalLength", "Total length", Exact.stripZeros(length));
    BigDecimal longest = Exact.decimal(tree.lengths().exact(tree.lengths().largest()));
    add("maxLength", "Longest edge, val_lambda", longest);
  }

  private void addInstance(Instance whole) {
    Instance instance = Undominated.of(whole);
    Choices choices = instance.choices();
    Multiples costs = choices.costs();
    String noun = instance.terms().row();
    if (instance instanceof Gnap gnap) {
      addTree(gnap.tree());
      add("projects", "Projects, ||P||", choices.rows());
    } else {
      add("classes", "Classes, m", overCopies(choices, group -> 1));
      add("items", "Items, |N|", overCopies(choices, choices::size));
    }
    add("dominated", "Dominated rows, not counted", whole.choices().rows() - choices.rows());
    add("maxChoices", "Most " + noun + "s to choose from, L", max(choices.groups(), choices::size));
    add("types", "Types", Types.of(choices).count());
    add("varC", "Different costs, var_c", Ranks.ofCosts(choices).count());
    Ranks benefits = Ranks.ofBenefits(choices);
    if (instance instanceof Gnap) {
      add("varW", "Different survivals, var_w", benefits.count());
      add("wCode", "Bits of a survival's denominator, w-code", denominatorBits(choices, benefits));
    } else {
      add("varD", "Different values, var_d", benefits.count());
    }
    add("maxCost", "Dearest " + noun + ", C", costs.amount(max(choices.rows(), choices::cost)));
    add("costUnit", "Common unit of costs", costs.amount(1));
    addPlan(instance, "cheapest", choices.cheapestPlan());
    addPlan(instance, "richest", choices.richestPlan());
    if (!instance.isPlain()) {
      Choices left = instance.simplified().map(Simplified::instance).orElse(instance).choices();
      add("actions", "Actions", instance.actions().size());
      add("sharedActions", "Actions left once simplified", left.details().actions().count());
      add("constraints", "Constraints", choices.details().constraints().size());
      int binding = left.details().constraints().size();
      add("bindingConstraints", "Constraints left once simplified", binding);
      add("rowsLeft", "Rows left once simplified", left.rows());
    }
  }

  private void addPlan(Instance instance, String name, Plan plan) {
    String suffix = " of the " + name + " plan";
    add(name + "Cost", "Cost" + suffix, instance.evaluator().reportedCost(plan));
    add(name + "Value", "Value" + suffix, instance.valueFunction().reportedValue(plan));
  }

  /** The bits of the longest denominator. Each different survival is made exact only once. */
  private static long denominatorBits(Choices choices, Ranks benefits) {
    int[] rowOfRank = new int[benefits.count()];
    IntStream.range(0, choices.rows()).forEach(row -> rowOfRank[benefits.of(row)] = row);
    return max(
        rowOfRank.length,
        rank -> choices.benefits().exact(rowOfRank[rank]).getDenominator().bitLength());
  }

  private static long max(int count, IntToLongFunction term) {
    return IntStream.range(0, count).mapToLong(term).max().orElseThrow();
  }

  private static BigDecimal overCopies(Choices choices, IntUnaryOperator each) {
    return IntStream.range(0, choices.groups())
        .mapToObj(
            group ->
                BigDecimal.valueOf(choices.count(group))
                    .multiply(BigDecimal.valueOf(each.applyAsInt(group))))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** The names of the special cases that the tree meets. */
  public static List<String> specialCases(Tree tree) {
    List<String> cases = new ArrayList<>();
    addIf(cases, tree.isStar(), "star");
    addIf(cases, SpecialCases.isBinary(tree), "binary");
    addIf(cases, SpecialCases.isUltrametric(tree), "ultrametric");
    return cases;
  }

  /** The names of the special cases that the instance meets. */
  public static List<String> specialCases(Instance whole) {
    Instance instance = Undominated.of(whole);
    Choices choices = instance.choices();
    List<String> cases =
        instance instanceof Gnap gnap ? specialCases(gnap.tree()) : new ArrayList<>();
    if (!instance.isPlain()) {
      addIf(
          cases,
          instance.simplified().filter(simple -> simple.instance().isPlain()).isPresent(),
          "reduces-to-plain");
    } else if (instance instanceof Gnap gnap) {

      addIf(cases, SpecialCases.hasTwoProjects(instance), "two-projects");
      addIf(cases, SpecialCases.hasSureSurvival(gnap), "sure-survival");
      addIf(cases, SpecialCases.hasUnitCosts(gnap), "unit-cost");
    } else {
      addIf(cases, SpecialCases.hasTwoProjects(instance), "knapsack");
      addIf(
          cases,
          IntStream.range(0, choices.rows())
              .allMatch(row -> choices.costs().text(row).equals(choices.benefits().text(row))),
          "subset-sum");
    }
    return cases;
  }

  private static void addIf(List<String> cases, boolean holds, String name) {
    if (holds) {
      cases.add(name);
    }
  }
}
