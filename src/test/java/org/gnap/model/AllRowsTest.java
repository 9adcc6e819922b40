package org.gnap.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.ortools.modelbuilder.LinearConstraint;
import com.google.ortools.modelbuilder.LinearExpr;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.analysis.Explanation;
import org.gnap.analysis.PlanCheck;
import org.gnap.choice.Plan;
import org.gnap.choice.SideConstraint;
import org.gnap.io.Newick;
import org.gnap.mip.backend.NativeLibraries;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Projects;
import org.gnap.problem.Question;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.binary.AllRowsIlp;
import org.gnap.search.Limits;
import org.gnap.solve.Method;
import org.gnap.solve.Solver;
import org.gnap.testing.LongRunning;
import org.gnap.testing.Programme;
import org.gnap.testing.Programmes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Exported models with random rows added, solved by SCIP from their MPS files, against enumeration.
 */
class AllRowsTest {
  private static final int CASES = Integer.getInteger("gnap.cases", 2000) / 4;
  private static final Model.Options ALL_ROWS = Model.Options.standard().withAllRows(true);

  /** What a solver's own tolerances may add. */
  private static final double DOUBT = 1e-5;

  @TempDir Path folder;

  /** A row of the user's: the sum of some columns' multiples is at most the limit. */
  private record Added(Map<List<String>, Integer> terms, int limit) {
    static Added draw(List<List<String>> columns, Random random) {
      Map<List<String>, Integer> terms = new LinkedHashMap<>();
      for (int left = 1 + random.nextInt(3); left > 0; left--) {
        terms.put(
            columns.get(random.nextInt(columns.size())),
            random.nextBoolean() ? 1 : random.nextInt(5) - 2);
      }
      return new Added(
          terms,
          random.nextInt(3) == 0 && terms.values().stream().anyMatch(each -> each < 0) ? -1 : 0);
    }

    boolean holds(Map<List<String>, Long> taken) {
      return terms.entrySet().stream()
              .mapToLong(term -> term.getValue() * taken.getOrDefault(term.getKey(), 0L))
              .sum()
          <= limit;
    }
  }

  /**
   * The optimum as the file states it, with its solution in Gurobi's form, or nothing if there is
   * none.
   */
  private OptionalDouble solve(Model model, List<Added> rows) throws IOException {
    StringWriter mps = new StringWriter();
    model.write(mps, Model.Format.MPS);
    NativeLibraries.load();
    ModelBuilder read = new ModelBuilder();
    assertThat(read.importFromMpsString(mps.toString())).isTrue();
    List<Model.Variable> columns = model.variables();
    for (Added row : rows) {
      LinearConstraint added = read.addLessOrEqual(LinearExpr.constant(0), row.limit());
      for (int j = 0; j < columns.size(); j++) {
        added.addTerm(
            read.varFromIndex(j),
            row.terms().getOrDefault(List.of(columns.get(j).group(), columns.get(j).row()), 0));
      }
    }
    ModelSolver solver = new ModelSolver("scip");
    SolveStatus status = solver.solve(read);
    assertThat(status).isIn(SolveStatus.OPTIMAL, SolveStatus.INFEASIBLE);
    if (status == SolveStatus.INFEASIBLE) {
      return OptionalDouble.empty();
    }
    Files.write(
        folder.resolve("model.sol"),
        IntStream.range(0, columns.size())
            .mapToObj(j -> columns.get(j).name() + " " + solver.getValue(read.varFromIndex(j)))
            .toList());
    return OptionalDouble.of(solver.getObjectiveValue());
  }

  /** What the file minimises, over the plans that miss any target by at most the shortfall. */
  private static OptionalDouble least(Programme example, List<Added> rows, double shortfall) {
    boolean isOnCost = example.question().kind() == Question.Kind.MINIMISE;
    return example
        .allowedWhere(
            taken -> rows.stream().allMatch(row -> row.holds(taken)), BigDecimal.valueOf(shortfall))
        .stream()
        .mapToDouble(plan -> isOnCost ? plan.cost() : -plan.value())
        .min();
  }

  @Test
  @LongRunning
  void addedRowsGiveTheOptimumOfEnumeration() throws IOException {
    Random random = new Random(500);
    Map<String, Integer> seen = new TreeMap<>();
    for (int i = 0; i < CASES; i++) {
      Programme example = i % 3 == 0 ? Programmes.plain(random, 300) : Programmes.draw(random, 300);
      Instance instance = example.instance();
      if (i % 3 == 0) {
        example.atBudget(
            instance
                .choices()
                .costs()
                .amount(random.nextLong(instance.choices().dearestCost() + 2)));
      }
      List<Added> rows =
          Stream.generate(() -> Added.draw(example.rowsAndActions(), random))
              .limit(1L + random.nextInt(3))
              .toList();
      if (example.isFeasible()) {
        try {
          check(example, instance, rows).forEach(kind -> seen.merge(kind, 1, Integer::sum));
        } catch (AssertionError | RuntimeException wrong) {
          throw new AssertionError("case " + i + " with " + rows + ": " + example, wrong);
        }
      }
    }
    for (String kind :
        List.of(
            "infeasible",
            "changed by the rows",
            "wrong without all rows",
            "MINIMISE",
            "MAXIMISE",
            "DECIDE")) {
      assertThat(seen.getOrDefault(kind, 0)).as("%s in %s", kind, seen).isGreaterThan(CASES / 100);
    }
  }

  /** Returns the kinds of case that this is. */
  private List<String> check(Programme example, Instance instance, List<Added> rows)
      throws IOException {
    Model model = Model.of(instance, example.question(), ALL_ROWS);
    assertThat(
            model.variables().stream()
                .filter(each -> !each.row().isEmpty())
                .map(each -> List.of(each.group(), each.row())))
        .containsExactlyInAnyOrderElementsOf(example.rowsAndActions());
    Formulation formulation = new AllRowsIlp(instance, example.question(), 1e-4, Limits.none());
    Plan best =
        Solver.standard()
            .withMethod(Method.BRUTE_FORCE)
            .solve(instance, example.question())
            .chosenRows();
    assertThat(formulation.decode(formulation.encode(best))).isEqualTo(best);
    assertThat(
            formulation
                .model()
                .flaw(formulation.encode(best))
                .filter(flaw -> !flaw.contains("target")))
        .isEmpty();
    // With numbers of many digits, a solver's tolerance decides, as the export warns.
    if (!model.warnings().isEmpty()
        || !instance.choices().details().constraints().stream().allMatch(SideConstraint::isExact)) {
      return List.of();
    }
    double excess =
        DOUBT
            + (instance instanceof Gnap gnap && !gnap.tree().isStar()
                ? 1e-4 * gnap.tree().totalLength()
                : 0);
    OptionalDouble optimum = least(example, rows, 0);
    OptionalDouble relaxed = least(example, rows, excess);
    OptionalDouble found = solve(model, rows);
    if (found.isEmpty()) {
      assertThat(optimum).isEmpty();
      return List.of("infeasible");
    }
    assertThat(found.getAsDouble())
        .isBetween(relaxed.orElseThrow() - excess, optimum.orElse(Double.MAX_VALUE) + DOUBT);
    List<String> kinds = new ArrayList<>(List.of(example.question().kind().name()));
    if (optimum.equals(relaxed)) {
      PlanCheck plan = model.verify(folder.resolve("model.sol"));
      assertThat(plan.faults()).allMatch(fault -> fault.contains("short of the target"));
      Explanation why = plan.explanation().orElseThrow();
      assertThat(
              example.question().kind() == Question.Kind.MINIMISE
                  ? why.cost().doubleValue()
                  : -why.value().doubleValue())
          .isBetween(optimum.getAsDouble() - DOUBT, optimum.getAsDouble() + excess);
      if (!optimum.equals(least(example, List.of(), 0))) {
        kinds.add("changed by the rows");
        OptionalDouble unsafe =
            solve(
                Model.of(
                    instance,
                    example.question(),
                    Model.Options.standard().withBinaryFormulation(true)),
                rows);
        if (Math.abs(unsafe.orElse(Double.MAX_VALUE) - found.getAsDouble()) > 2 * excess) {
          kinds.add("wrong without all rows");
        }
      }
    }
    return kinds;
  }

  @Test
  void aBudgetAboveTheRichestPlansCostStillBuysADominatedItem() throws IOException {
    Mckp shed =
        Mckp.builder()
            .add("shed", "keep", 0, 0)
            .add("shed", "mend", 5, 9)
            .add("shed", "gild", 60, 4)
            .build();
    Added noMending = new Added(Map.of(List.of("shed", "mend"), 1), 0);

    assertThat(
            solve(
                Model.of(shed, Question.maximise(BigDecimal.valueOf(60)), ALL_ROWS),
                List.of(noMending)))
        .hasValue(-4);
    assertThatThrownBy(
            () -> Model.of(shed, Question.maximise(BigDecimal.TEN), ALL_ROWS.withPresolve(true)))
        .hasMessageContaining("does not go with");
  }

  @Test
  void aColumnOfATypeListsAllItsClassesOrTaxa() {
    Mckp.Builder items = Mckp.builder();
    Projects.Builder projects = Projects.builder();
    for (String name : List.of("a", "b", "c")) {
      int cost = name.equals("b") ? 2 : 1;
      items.add(name, "keep", 0, 0).add(name, "mend", cost, 3);
      projects.add(name, "keep", 0, 0).add(name, "mend", cost, 0.5);
    }
    Question question = Question.maximise(BigDecimal.valueOf(2));
    Model ofItems = Model.of(items.build(), question);
    ofItems.writeNames(folder.resolve("names.csv"));

    assertThat(ofItems.variables().get(0).groups()).containsExactly("a", "c");
    assertThat(folder.resolve("names.csv")).content().contains("meaning,classes", "\"a; c\"");
    assertThat(
            Model.of(Gnap.of(Newick.parse("(a:1,b:1,c:2);"), projects.build()), question)
                .variables()
                .get(0)
                .groups())
        .containsExactly("c", "a");
  }
}
