package org.gnap.io.matrix;

import com.carrotsearch.hppc.IntArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Attributes;
import org.gnap.choice.Choices;
import org.gnap.io.projects.ActionTable;
import org.gnap.io.projects.Successes;
import org.gnap.io.projects.Weights;
import org.gnap.io.table.Grid;
import org.gnap.io.table.NumberColumn;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.header.Column;
import org.gnap.number.Rationals;
import org.gnap.problem.InputException;
import org.gnap.problem.Projects;
import org.gnap.problem.SuccessRates;
import org.gnap.problem.SuccessRule;
import org.gnap.text.Names;

/**
 * Reads projects from a matrix: a row for each project and a column for each taxon, or the other
 * way round.
 */
public final class Matrix {
  private final MatrixRoles roles;
  private final Grid grid;
  private final MatrixProjects projects;

  /** For each row of the choices, its taxon and its project. Project -1 stands for none. */
  private final IntArrayList taxonOfRow = new IntArrayList();

  private final IntArrayList projectOfRow = new IntArrayList();

  private Matrix(MatrixRoles roles, Combinations combinations) {
    this.roles = roles;
    grid = roles.grid;
    projects = new MatrixProjects(roles, combinations);
  }

  /**
   * Reads the grid.
   *
   * @param listed the actions, unless the matrix has its own costs
   * @param listedTaxa whether a name is a tip of the tree or a row of the taxa, if either is given
   */
  public static Projects read(
      Grid grid,
      Optional<ActionTable> listed,
      Optional<Path> partsFile,
      Optional<Predicate<String>> listedTaxa,
      Optional<SuccessRule> rule) {
    Predicate<String> isInMatrix =
        partsFile.isPresent() || listed.filter(ActionTable::hasAliases).isPresent()
            ? grid.hasName()
            : name -> false;
    ActionTable actions =
        listed.isPresent()
            ? listed.get().forMatrix(isInMatrix)
            : new ActionTable(grid.name(), grid.options().notes(), List.of(), Attributes.NONE);
    List<PartsTable.Combination> lists =
        partsFile.map(file -> PartsTable.read(file, isInMatrix, actions, grid)).orElse(List.of());
    Combinations known = new Combinations(listed.isPresent() ? lists : List.of(), actions);
    OtherNames names = new OtherNames(known.actions(), known, listedTaxa);
    MatrixRoles roles = new MatrixRoles(Orientation.of(grid, names), names);
    if (partsFile.isPresent() && !roles.flags.isEmpty()) {
      throw new InputException(
          grid.name()
              + ": its columns of TRUE and FALSE say what each project needs, so it does not go with withParts");
    }
    Matrix matrix =
        new Matrix(
            roles,
            listed.isPresent() ? known : new Combinations(lists, MatrixProjects.ownActions(roles)));
    if (listed.isPresent()) {
      roles.fact(Column.COST).ifPresent(matrix.projects::checkStatedCosts);
    }
    return matrix.projects(rule.orElseGet(matrix::defaultRule));
  }

  /** The rule for a matrix whose success has this header, unless the user gives one. */
  public static SuccessRule defaultRule(String header) {
    // A feasibility is the chance that a strategy works, and the baseline holds if it does not.
    return Names.key(header).contains("feas") ? SuccessRule.MIX : SuccessRule.INDEPENDENT;
  }

  private SuccessRule defaultRule() {
    Optional<String> header = roles.fact(Column.SUCCESS).map(column -> grid.text(0, column));
    SuccessRule rule = defaultRule(header.orElse(""));
    header.ifPresent(given -> grid.note(Successes.defaultRuleRemark(given, rule)));
    return rule;
  }

  private Projects projects(SuccessRule rule) {
    Arrangement given = arrange();
    Optional<Integer> success = roles.fact(Column.SUCCESS);
    MatrixMeaning.check(
        grid, given.choices(), success.isPresent() && rule == SuccessRule.INDEPENDENT);
    Choices all = success.map(column -> expected(given, column, rule)).orElse(given.choices());
    List<Integer> attributeRows =
        roles.otherRows.stream().filter(row -> !grid.peek(row, 0).isEmpty()).toList();
    Projects read =
        Projects.of(all)
            .restrictedTo(projects.applyLocks(all))
            .withTaxonColumns(grid.turned().attributes(roles.taxa, attributeRows));
    return roles.weights().map(row -> weighted(read, row)).orElse(read);
  }

  /** Each taxon has the projects that help it, and one more that stands for none of them. */
  private Arrangement arrange() {
    Column holds = MatrixMeaning.cellsHold(grid.options());
    Rationals cells =
        grid.numbers(roles.projects, roles.taxa, holds.title(), NumberColumn.Kind.PROBABILITY);
    int count = roles.projects.size();
    IntStream.range(0, roles.taxa.size())
        .forEach(taxon -> refuseSharesAmongPercentages(taxon, cells));
    Rationals.Builder survivals = new Rationals.Builder();
    for (int taxon = 0; taxon < roles.taxa.size(); taxon++) {
      addRow(taxon, -1);
      survivals.add(0, 0);
      for (int project = 0; project < count; project++) {
        int cell = taxon * count + project;
        if (holds == Column.SURVIVAL && !cells.isZero(cell)) {
          addRow(taxon, project);
          survivals.add(cells, cell);
        } else if (holds == Column.EXTINCTION
            && !cells.isOne(cell)
            && !Cells.isMissing(grid.text(roles.projects.get(project), roles.taxa.get(taxon)))) {
          addRow(taxon, project);
          survivals.add(BigFraction.ONE.subtract(cells.exact(cell)));
        }
      }
    }
    Rationals.Builder costs = new Rationals.Builder();
    IntStream.range(0, survivals.size()).forEach(row -> costs.add(0, 0));
    int[] ofRow = projectOfRow.toArray();
    int[] noNeeds = {};
    int[][] needs =
        Arrays.stream(ofRow)
            .mapToObj(project -> project < 0 ? noNeeds : projects.needs(project))
            .toArray(int[][]::new);
    String none =
        projects.names().stream().anyMatch(name -> Names.key(name).equals("none"))
            ? "(no project)"
            : "none";
    return Arrangement.of(
        roles.taxa.stream().map(column -> grid.text(0, column)).toArray(String[]::new),
        Arrangement.once(roles.taxa.size()),
        taxonOfRow.toArray(),
        Arrays.stream(ofRow)
            .mapToObj(project -> project < 0 ? none : projects.names().get(project))
            .toArray(String[]::new),
        costs.build().followedBy(projects.actions().summableCosts()),
        survivals.build(),
        projects.actions().details(needs));
  }

  /**
   * A taxon whose numbers are all below 1, and were read as percentages, was written on another
   * scale.
   */
  private void refuseSharesAmongPercentages(int taxon, Rationals cells) {
    int count = roles.projects.size();
    int column = roles.taxa.get(taxon);
    int[] filled =
        IntStream.range(0, count)
            .filter(project -> !cells.isZero(taxon * count + project))
            .toArray();
    IntPredicate wasDivided =
        project ->
            cells.get(taxon * count + project) < 0.01
                && grid.roughly(roles.projects.get(project), column)
                    > 2 * cells.get(taxon * count + project);
    if (filled.length > 1 && Arrays.stream(filled).allMatch(wasDivided)) {
      throw grid.fault(
          0,
          column,
          Names.quote(grid.text(0, column))
              + " has only numbers below 1, among percentages. Write them in percent, with the sign");
    }
  }

  private void addRow(int taxon, int project) {
    taxonOfRow.add(taxon);
    projectOfRow.add(project);
  }

  private Choices expected(Arrangement given, int column, SuccessRule rule) {
    Rationals written =
        grid.numbers(roles.projects, List.of(column), "success", NumberColumn.Kind.PROBABILITY);
    List<String> blank = new ArrayList<>();
    Rationals.Builder chances = new Rationals.Builder().add(1, 0);
    for (int project = 0; project < written.size(); project++) {
      if (Cells.isMissing(grid.text(roles.projects.get(project), column))) {
        blank.add(projects.names().get(project));
        chances.add(1, 0);
      } else {
        chances.add(written, project);
      }
    }
    if (!blank.isEmpty()) {
      grid.note("has no success for " + Names.list(blank) + ", so that is 1.");
    }
    int[] inOrder =
        IntStream.range(0, projectOfRow.size())
            .map(row -> projectOfRow.get(given.sourceRow(row)) + 1)
            .toArray();
    Rationals successes = chances.build().select(inOrder);
    BiFunction<Integer, String, InputException> blame =
        (row, cause) -> grid.fault(roles.projects.get(inOrder[row] - 1), 0, cause);
    if (rule == SuccessRule.MIX) {

      IntPredicate isStated = row -> inOrder[row] > 0;
      successes = Successes.withSureBaselines(given.choices(), successes, isStated, grid::note);
      requireSureBaseline(given.choices(), successes, isStated, blame);
    }
    return SuccessRates.apply(rule, given.choices(), successes, blame).choices();
  }

  /**
   * If all of the matrix's free projects may fail, one of them is likely its baseline. A failure
   * would then wrongly fall back on the survival of 0 that stands for no project.
   */
  private static void requireSureBaseline(
      Choices choices,
      Rationals successes,
      IntPredicate isStated,
      BiFunction<Integer, String, InputException> blame) {
    int[] free =
        IntStream.range(0, choices.rows())
            .filter(row -> isStated.test(row) && choices.fullCost(row) == 0)
            .toArray();
    if (free.length > 0 && Arrays.stream(free).noneMatch(successes::isOne)) {
      throw blame.apply(
          free[0], SuccessRates.noFallback(choices.groupName(choices.groupOf(free[0])), true));
    }
  }

  private Projects weighted(Projects read, int row) {
    Rationals given =
        grid.turned().numbers(roles.taxa, List.of(row), "weight", NumberColumn.Kind.RATIO);
    List<Optional<BigFraction>> weights = new ArrayList<>();
    for (int taxon = 0; taxon < given.size(); taxon++) {
      boolean isBlank = Cells.isMissing(grid.text(row, roles.taxa.get(taxon)));
      weights.add(isBlank ? Optional.empty() : Optional.of(given.exact(taxon)));
    }
    return read.with(
        Weights.noted(
            List.copyOf(weights), read.choices()::groupName, grid.text(row, 0), grid::note),
        List.of());
  }
}
