package org.gnap.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.cli.output.Json;
import org.gnap.hardness.Knapsack01;
import org.gnap.hardness.KnapsackReductions;
import org.gnap.hardness.MckpToStarGnap;
import org.gnap.hardness.PenaltySum;
import org.gnap.hardness.PenaltySumToUnitCost;
import org.gnap.hardness.Reduction;
import org.gnap.hardness.StarGnapToMckp;
import org.gnap.hardness.StarToBinaryTree;
import org.gnap.hardness.SubsetSumToMckp;
import org.gnap.hardness.UnitCostToUltrametric;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Terms;
import org.gnap.text.TextTable;

/** The reductions that {@code reduce} offers. */
enum NamedReduction {
  KNAPSACK_TO_NAP,
  KNAPSACK_TO_NAP_UNIT_TARGET,
  KNAPSACK_TO_NAP_UNIT_LENGTHS,
  KNAPSACK_TO_MCKP,
  SUBSET_SUM_TO_MCKP,
  MCKP_TO_STAR,
  STAR_TO_MCKP,
  STAR_TO_BINARY,
  PENALTY_SUM_TO_UNIT_COST,
  UNIT_COST_TO_ULTRAMETRIC;

  Reduction<SourceSolution> reduce(ReductionSource source) {
    return switch (this) {
      case KNAPSACK_TO_NAP ->
          KnapsackReductions.toSureStar(source.knapsack()).andBack(SourceSolution::ofItems);
      case KNAPSACK_TO_NAP_UNIT_TARGET ->
          KnapsackReductions.toUnitTarget(source.knapsack()).andBack(SourceSolution::ofItems);
      case KNAPSACK_TO_NAP_UNIT_LENGTHS ->
          KnapsackReductions.toUnitLengths(source.knapsack()).andBack(SourceSolution::ofItems);
      case KNAPSACK_TO_MCKP ->
          KnapsackReductions.toMckp(source.knapsack()).andBack(SourceSolution::ofItems);
      case SUBSET_SUM_TO_MCKP ->
          SubsetSumToMckp.of(source.subsetSum()).andBack(SourceSolution::ofNumbers);
      case MCKP_TO_STAR -> source.fromInstance(Mckp.class, MckpToStarGnap::of);
      case STAR_TO_MCKP -> source.fromInstance(Gnap.class, StarGnapToMckp::of);
      case STAR_TO_BINARY -> source.fromInstance(Gnap.class, StarToBinaryTree::of);
      case PENALTY_SUM_TO_UNIT_COST ->
          PenaltySumToUnitCost.of(source.penaltySum()).andBack(SourceSolution::ofTuples);
      case UNIT_COST_TO_ULTRAMETRIC -> source.fromInstance(Gnap.class, UnitCostToUltrametric::of);
    };
  }

  /** A solution of a reduction's source, as a table of text with exact numbers or fractions. */
  record SourceSolution(List<String> headers, List<List<String>> rows) {
    static <T> SourceSolution of(
        List<String> headers, List<T> chosen, Function<T, List<String>> cells) {
      return new SourceSolution(headers, chosen.stream().map(cells).toList());
    }

    static SourceSolution ofItems(List<Knapsack01.Item> items) {
      return of(
          List.of("item", "cost", "value"),
          items,
          item -> List.of(item.name(), Exact.text(item.cost()), Exact.text(item.value())));
    }

    static SourceSolution ofNumbers(List<BigFraction> numbers) {
      return of(List.of("number"), numbers, number -> List.of(Exact.text(number)));
    }

    static SourceSolution ofTuples(List<PenaltySum.Tuple> tuples) {
      return of(
          List.of("item", "a", "b"),
          tuples,
          tuple -> List.of(tuple.name(), Exact.text(tuple.a()), Exact.text(tuple.b())));
    }

    static SourceSolution of(Instance instance, Plan plan) {
      Choices choices = instance.choices();
      Terms terms = instance.terms();
      return of(
          List.of(terms.group(), terms.row(), "count", "cost", terms.benefit()),
          IntStream.range(0, plan.size()).boxed().toList(),
          entry -> {
            int row = plan.row(entry);
            return List.of(
                choices.groupName(choices.groupOf(row)),
                choices.rowName(row),
                Long.toString(plan.count(entry)),
                choices.costs().text(row),
                choices.benefits().text(row));
          });
    }

    TextTable text() {
      TextTable table = new TextTable("l".repeat(headers.size())).add(headers);
      rows.forEach(table::add);
      return table;
    }

    void writeJson(JsonGenerator json) throws IOException {
      Json.objects(
          json,
          "solution",
          rows,
          row -> {
            for (int i = 0; i < headers.size(); i++) {
              json.writeStringField(headers.get(i), row.get(i));
            }
          });
    }
  }
}
