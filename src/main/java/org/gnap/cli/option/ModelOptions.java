package org.gnap.cli.option;

import org.gnap.model.Model;
import org.gnap.problem.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that pick the model that {@code export} writes and {@code verify} rebuilds. */
public final class ModelOptions {
  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description =
          "On a tree, how far the optimum may exceed the true one, as a share of the tree's length. Default: 1e-4.")
  @Nullable Double tolerance;

  @Option(
      names = "--presolve",
      description = "The small model that remains once the frontier method has ruled rows out.")
  boolean presolve;

  @Option(names = "--no-presolve", hidden = true)
  boolean noPresolve;

  @Option(
      names = "--all-rows",
      description =
          "Give every project, item and action a column, so that rows of your own can be added safely.")
  boolean allRows;

  @Mixin FormulationOption formulation;

  public Model build(Task task) {
    if (presolve && noPresolve) {
      throw new InputException("give --presolve or --no-presolve, not both");
    }
    Model.Options options =
        Model.Options.standard()
            .withPresolve(presolve)
            .withAllRows(allRows)
            .withTangentFormulation(formulation.isTangents())
            .withBinaryFormulation(formulation.isBinary());
    return Model.of(
        task.instance(),
        task.requireQuestion(),
        tolerance == null ? options : options.withTolerance(tolerance));
  }
}
