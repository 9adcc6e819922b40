package org.gnap.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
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

  private Parameters() {}

  public static List<Parameter> of(Tree tree) {
    return List.of(
        new Parameter("taxa", "Taxa, |X|", tree.taxa()),
        new Parameter("vertices", "Vertices, n", tree.vertices()),
        new Parameter("height", "Height in edges", tree.height()),
        new Parameter(
            "maxChildren",
            "Most children of a vertex",
            IntStream.range(0, tree.vertices()).map(tree::childCount).max().orElseThrow()),
        new Parameter(
            "totalLength",
            "Total length",
            Exact.stripZeros(new BigDecimal(tree.totalLength(), new MathContext(15)))),
        new Parameter(
            "maxLength",
            "Longest edge, val_lambda",
            Exact.decimal(tree.lengths().exact(tree.lengths().largest()))));
  }

  /** Like the paper's, these leave dominated rows out. */
  public static List<Parameter> of(Instance whole) {
    Instance instance = Undominated.of(whole);
    Choices choices = instance.choices();
    Multiples costs = choices.costs();
    String noun = instance.terms().row();
    List<Parameter> all = new ArrayList<>();
    if (instance instanceof Gnap gnap) {
      all.addAll(of(gnap.tree()));
      all.add(new Parameter("projects", "Projects, ||P||", choices.rows()));
    } else {
      all.add(new Parameter("classes", "Classes, m", overCopies(choices, group -> 1)));
      all.add(new Parameter("items", "Items, |N|", overCopies(choices, choices::size)));
    }
    all.add(
        new Parameter(
            "dominated", "Dominated rows, not counted", whole.choices().rows() - choices.rows()));
    all.add(
        new Parameter(
            "maxChoices",
            "Most " + noun + "s to choose from, L",
            IntStream.range(0, choices.groups()).map(choices::size).max().orElseThrow()));
    all.add(new Parameter("types", "Types", Types.of(choices).count()));
    all.add(new Parameter("varC", "Different costs, var_c", Ranks.ofCosts(choices).count()));
    Ranks benefits = Ranks.ofBenefits(choices);
    if (instance instanceof Gnap) {
      BitSet seen = new BitSet();
      int bits =
          IntStream.range(0, choices.rows())
              .filter(row -> !seen.get(benefits.of(row)))
              .map(
                  row -> {
                    seen.set(benefits.of(row));
                    return choices.benefits().exact(row).getDenominator().bitLength();
                  })
              .max()
              .orElseThrow();
      all.add(new Parameter("varW", "Different survivals, var_w", benefits.count()));
      all.add(new Parameter("wCode", "Bits of a survival's denominator, w-code", bits));
    } else {
      all.add(new Parameter("varD", "Different values, var_d", benefits.count()));
    }
    all.add(
        new Parameter(
            "maxCost",
            "Dearest " + noun + ", C",
            costs.amount(
                IntStream.range(0, choices.rows()).mapToLong(choices::cost).max().orElseThrow())));
    all.add(new Parameter("costUnit", "Common unit of costs", costs.amount(1)));
    all.add(
        new Parameter(
            "cheapestCost",
            "Cost of the cheapest plan",
            instance.evaluator().reportedCost(choices.cheapestPlan())));
    all.add(
        new Parameter(
            "cheapestValue",
            "Value of the cheapest plan",
            instance.valueFunction().reportedValue(choices.cheapestPlan())));
    all.add(
        new Parameter(
            "richestCost",
            "Cost of the richest plan",
            instance.evaluator().reportedCost(choices.richestPlan())));
    all.add(
        new Parameter(
            "richestValue",
            "Value of the richest plan",
            instance.valueFunction().reportedValue(choices.richestPlan())));
    if (!instance.isPlain()) {
      all.addAll(ofActionsAndConstraints(instance));
    }
    return all;
  }

  private static List<Parameter> ofActionsAndConstraints(Instance instance) {
    Choices left = instance.simplified().map(Simplified::instance).orElse(instance).choices();
    return List.of(
        new Parameter("actions", "Actions", instance.actions().size()),
        new Parameter(
            "sharedActions", "Actions left once simplified", left.details().actions().count()),
        new Parameter(
            "constraints", "Constraints", instance.choices().details().constraints().size()),
        new Parameter(
            "bindingConstraints",
            "Constraints left once simplified",
            left.details().constraints().size()),
        new Parameter("rowsLeft", "Rows left once simplified", left.rows()));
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
    List<String> cases = new ArrayList<>();
    if (!instance.isPlain()) {
      if (instance instanceof Gnap gnap) {
        cases.addAll(specialCases(gnap.tree()));
      }
      addIf(
          cases,
          instance.simplified().filter(simple -> simple.instance().isPlain()).isPresent(),
          "reduces-to-plain");
    } else if (instance instanceof Gnap gnap) {
      cases.addAll(specialCases(gnap.tree()));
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
