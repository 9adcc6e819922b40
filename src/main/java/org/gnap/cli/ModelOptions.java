package org.gnap.cli;

import org.gnap.ilp.Modelling;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Undominated;
import org.gnap.reduction.Formulation;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The options that pick a model for an outside solver. Verifying its solution needs the same ones.
 */
final class ModelOptions {
  /** Below this, the pieces of the model are finer than solvers' own tolerances. */
  private static final double LEAST_TOLERANCE = 1e-8;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description =
          "On a tree, how far the optimum may exceed the true one, as a share of the tree's length. Default: 1e-4.")
  double tolerance = Modelling.DEFAULT_TOLERANCE;

  @Option(names = "--presolve", description = "The small model that remains after presolve.")
  boolean presolve;

  @Option(names = "--no-presolve", hidden = true)
  boolean noPresolve;

  @Mixin FormulationOption formulation;

  /** The caller guarantees that the question is feasible. */
  Formulation build(Instance instance, Question question) {
    if (!(tolerance >= LEAST_TOLERANCE && tolerance <= 1)) {
      throw new InputException("--tolerance must be from 1e-8 to 1");
    }
    if (presolve && noPresolve) {
      throw new InputException("give --presolve or --no-presolve, not both");
    }
    Modelling modelling = new Modelling(presolve, formulation.isBinary(), tolerance);
    modelling
        .refusal(Undominated.of(instance))
        .ifPresent(
            reason -> {
              throw new InputException(reason);
            });
    return modelling
        .build(new Search(Undominated.of(instance), question, Limits.none(), 0))
        .formulation();
  }
}
