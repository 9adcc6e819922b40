package org.gnap.cli.command;

import java.nio.file.Path;
import java.util.Locale;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Plan;
import org.gnap.cli.option.Task;
import org.gnap.cli.output.EnumLabels;
import org.gnap.cli.output.ResultJson;
import org.gnap.cli.output.Session;
import org.gnap.hardness.Knapsack01;
import org.gnap.hardness.PenaltySum;
import org.gnap.hardness.Reduction;
import org.gnap.hardness.SourceTables;
import org.gnap.hardness.SubsetSum;
import org.gnap.io.file.FileSettings;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.jspecify.annotations.Nullable;

/** Reads a reduction's source from the options of {@code reduce}, and names any missing one. */
record ReductionSource(ReduceCommand command, Session session) {
  /** Reduces a GNAP or an MCKP, with its budget and target. */
  interface FromInstance<I> {
    Reduction<Plan> reduce(I instance, BigFraction budget, BigFraction target);
  }

  Knapsack01 knapsack() {
    return new Knapsack01(
        SourceTables.knapsack(table(), options()),
        need(command.input.budget, "--budget"),
        need(command.input.target, "--target"));
  }

  SubsetSum subsetSum() {
    return new SubsetSum(
        SourceTables.numbers(table(), options()), size(), need(command.input.target, "--target"));
  }

  PenaltySum penaltySum() {
    return new PenaltySum(
        SourceTables.tuples(table(), options()),
        size(),
        need(command.penalty, "--penalty"),
        need(command.input.target, "--target"));
  }

  <I extends Instance> Reduction<NamedReduction.SourceSolution> fromInstance(
      Class<I> problem, FromInstance<I> reduction) {
    Task input = command.input.read(command.instanceFile, session);
    if (!problem.isInstance(input.instance())) {
      throw new InputException(
          EnumLabels.of(command.kind)
              + " starts from "
              + problem.getSimpleName().toUpperCase(Locale.ROOT));
    }
    if (ResultJson.hasActionsOrRules(input.instance())) {
      throw new InputException(
          "the paper's reductions know no actions, constraints, floor or threshold");
    }
    return reduction
        .reduce(
            problem.cast(input.instance()),
            need(input.budget().orElse(null), "--budget"),
            need(input.target().orElse(null), "--target"))
        .andBack(plan -> NamedReduction.SourceSolution.of(input.instance(), plan));
  }

  private Path table() {
    command.input.options(session).refuseInapplicable(command.input.tree != null, false);
    return need(command.sourceFile, "--source");
  }

  private int size() {
    return (int) Subcommand.requireInRange("--size", need(command.size, "--size"), 1_000_000);
  }

  private FileSettings options() {
    return command.input.reading.options(session).settings();
  }

  private <T> T need(@Nullable T value, String option) {
    if (value == null) {
      throw new InputException(EnumLabels.of(command.kind) + " needs " + option);
    }
    return value;
  }
}
