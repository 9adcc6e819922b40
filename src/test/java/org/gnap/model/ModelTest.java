package org.gnap.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.analysis.PlanCheck;
import org.gnap.choice.Plan;
import org.gnap.generate.Budgets;
import org.gnap.io.Source;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.InfeasibleException;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.problem.Undominated;
import org.gnap.solve.Solver;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.gnap.testing.LongRunning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTest {
  private static final Instance BIRDS =
      Source.projects(Path.of("models/island-birds/projects.csv"))
          .withTaxa(Path.of("models/island-birds/red-list.csv"))
          .withTree(Path.of("models/island-birds/tree.nwk"))
          .read()
          .instance();
  private static final Question BEST = Question.maximise(BigDecimal.valueOf(3_000_000));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"model.mps", "model.lp"})
  void writesTheBytesOfTheExport(String name) {
    Model.of(BIRDS, BEST, Model.Options.standard().withTolerance(0.01)).write(folder.resolve(name));
    assertThat(folder.resolve(name)).hasSameBinaryContentAs(Path.of("models/island-birds", name));
  }

  @Test
  void refusesWhatItCannotDo() {
    assertThatThrownBy(() -> Model.of(BIRDS, BEST).write(folder.resolve("model.txt")))
        .hasMessageContaining("end the name in .mps or .lp");
    assertThatThrownBy(() -> Model.Options.standard().withTolerance(0))
        .hasMessageContaining("withTolerance");
    assertThatThrownBy(() -> Model.of(BIRDS, Question.minimise(BigDecimal.valueOf(1e6))))
        .isInstanceOfSatisfying(
            InfeasibleException.class,
            none -> assertThat(none.result().status()).isEqualTo(Result.Status.INFEASIBLE))
        .hasMessageContaining("The highest target that works");
    assertThat(folder).isEmptyDirectory();
  }

  /** Writes a solution in Gurobi's form, from nothing but what the model says of its variables. */
  private static Path solution(Model model, Instance instance, Plan plan, Path file)
      throws IOException {
    Set<List<String>> chosen =
        IntStream.range(0, plan.size())
            .mapToObj(entry -> Result.Choice.of(instance.choices(), plan, entry))
            .map(choice -> List.of(choice.group(), choice.name()))
            .collect(Collectors.toSet());
    return Files.write(
        file,
        model.variables().stream()
            .map(
                variable ->
                    variable.name()
                        + (variable.name().startsWith("one_")
                                || chosen.contains(List.of(variable.group(), variable.row()))
                            ? " 1"
                            : " 0"))
            .toList());
  }

  /** The instances have dominated rows, so the model's rows are not theirs. */
  @Property(tries = 200, seed = "80")
  @LongRunning
  void aSolutionIsDecodedAndJudgedAsByEnumeration(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Gnap instance = Cases.gnap(random);
    Gnap modelled = Undominated.of(instance);
    List<Case.Priced> plans = Case.allPlans(modelled);
    Case.Priced plan = plans.get(random.nextInt(plans.size()));
    BigFraction target = plans.get(random.nextInt(plans.size())).value();
    Model model =
        Model.of(
            instance,
            Question.of(null, target),
            Model.Options.standard().withBinaryFormulation(true));
    Path file = Files.createTempFile("model", ".sol");
    try {
      PlanCheck check = model.verify(solution(model, modelled, plan.plan(), file));
      assertThat(check.isValid()).isEqualTo(Exact.compare(plan.value(), target) >= 0);
      Case.Priced decoded = Case.priced(instance, check.explanation().orElseThrow().chosenRows());
      assertThat(List.of(decoded.cost(), decoded.value()))
          .containsExactly(plan.cost(), plan.value());
    } finally {
      Files.delete(file);
    }
  }

  private static List<Model.Variable> projectColumns(Model model) {
    return model.variables().stream().filter(each -> each.name().startsWith("x")).toList();
  }

  @Property(tries = 300, seed = "81")
  @LongRunning
  void bothModelsOfATreeHaveTheSameColumnsForProjects(@ForAll long seed, @ForAll boolean presolve) {
    Random random = new Random(seed);
    Gnap instance = Cases.gnap(random);
    Question question = Question.maximise(Budgets.atShare(instance, random.nextDouble()));
    Model.Options options = Model.Options.standard().withPresolve(presolve);
    Model clades = Model.of(instance, question, options);

    assertThat(projectColumns(clades))
        .containsExactlyInAnyOrderElementsOf(
            projectColumns(Model.of(instance, question, options.withTangentFormulation(true))));
    Statistics.collect(clades.variables().stream().anyMatch(each -> each.name().startsWith("p")));
    Statistics.coverage(seen -> seen.check(true).count(count -> count > 50));
  }

  @Test
  void aRejectedSolutionHasNoValue() throws IOException {
    Question loose = Question.minimise(BigDecimal.valueOf(750));
    Model model = Model.of(BIRDS, loose, Model.Options.standard().withBinaryFormulation(true));
    Path file = solution(model, BIRDS, BIRDS.choices().richestPlan(), folder.resolve("a.sol"));
    assertThat(model.verify(file).value())
        .isEqualTo(Solver.standard().withGap(0).maximise(BIRDS, 1L << 40).value());
    assertThatThrownBy(() -> Model.of(BIRDS, BEST).verify(file).value())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("solves another model");
    solution(model, BIRDS, BIRDS.choices().cheapestPlan(), file);
    assertThatThrownBy(() -> model.verify(file).value())
        .hasMessageContaining("short of the target 750");
  }
}
