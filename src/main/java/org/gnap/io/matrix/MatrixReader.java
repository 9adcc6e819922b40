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
import org.gnap.io.projects.SuccessNotes;
import org.gnap.io.projects.WeightNotes;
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

/** Reads a matrix with a row for each project and a column for each taxon, or its transpose. */
public final class MatrixReader {
  private final MatrixRoles roles;
  private final Grid grid;
  private final MatrixProjects projects;

  /** The taxon of each row of the choices. */
  private final IntArrayList taxonOfRow = new IntArrayList();

  /** The project of each row of the choices, or -1 for the row that stands for no project. */
  private final IntArrayList projectOfRow = new IntArrayList();

  private MatrixReader(MatrixRoles roles, Combinations combinations) {
    this.roles = roles;
    grid = roles.grid;
    projects = new MatrixProjects(roles, combinations);
  }

  /**
   * Reads the projects in a grid.
   *
   * @param actionTable the actions, unless the matrix has its own costs
   * @param listedTaxa whether a name is a tip of the tree or a row of the taxa, if either is given
   */
  public static Projects read(
      Grid grid,
      Optional<ActionTable> actionTable,
      Optional<Path> partsFile,
      Optional<Predicate<String>> listedTaxa,
      Optional<SuccessRule> rule) {
    Predicate<String> isInMatrix =
        partsFile.isPresent() || actionTable.filter(ActionTable::hasAliases).isPresent()
            ? grid.nameLookup()
            : name -> false;
    ActionTable actions =
        actionTable.isPresent()
            ? actionTable.get().forMatrix(isInMatrix)
            : new ActionTable(grid.name(), grid.options().notes(), List.of(), Attributes.NONE);
    List<PartsTable.Combination> partLists =
        partsFile.map(file -> PartsTable.read(file, isInMatrix, actions, grid)).orElse(List.of());
    Combinations known = new Combinations(actionTable.isPresent() ? partLists : List.of(), actions);
    KnownNames names = new KnownNames(known.actions(), known, listedTaxa);
    MatrixRoles roles = new MatrixRoles(Orientation.of(grid, names), names);
    if (partsFile.isPresent() && !roles.needColumns.isEmpty()) {
      throw new InputException(
          grid.name()
              + ": its columns of TRUE and FALSE say what each project needs, so it does not go with withParts");
    }
    MatrixReader matrix =
        new MatrixReader(
            roles,
            actionTable.isPresent()
                ? known
                : new Combinations(partLists, MatrixProjects.ownActions(roles)));
    if (actionTable.isPresent()) {
      roles.columnOf(Column.COST).ifPresent(matrix.projects::checkStatedCosts);
    }
    return matrix.projects(rule.orElseGet(matrix::defaultRule));
  }

  /** Returns the default rule for a matrix whose success column has this header. */
  public static SuccessRule defaultRule(String header) {
    // A feasibility is the chance that a strategy works, and the baseline holds if it does not.
    return Names.key(header).contains("feas") ? SuccessRule.MIX : SuccessRule.INDEPENDENT;
  }

  private SuccessRule defaultRule() {
    Optional<String> header = roles.columnOf(Column.SUCCESS).map(column -> grid.text(0, column));
    SuccessRule rule = defaultRule(header.orElse(""));
    header.ifPresent(given -> grid.note(SuccessNotes.defaultRuleRemark(given, rule)));
    return rule;
  }

  private Projects projects(SuccessRule rule) {
    Arrangement given = arrange();
    Optional<Integer> success = roles.columnOf(Column.SUCCESS);
    SurvivalChecks.check(
        grid, given.choices(), success.isPresent() && rule == SuccessRule.INDEPENDENT);
    Choices all = success.map(column -> applySuccess(given, column, rule)).orElse(given.choices());
    List<Integer> attributeRows =
        roles.otherRows.stream().filter(row -> !grid.peek(row, 0).isEmpty()).toList();
    Projects read =
        Projects.of(all)
            .restrictedTo(projects.applyLocks(all))
            .withTaxonColumns(grid.transposed().attributes(roles.taxonColumns, attributeRows));
    return roles.weightRow.map(row -> withWeights(read, row)).orElse(read);
  }

  /** Gives each taxon a row for each project that helps it, and a free row with survival 0. */
  private Arrangement arrange() {
    Column quantity = SurvivalChecks.cellQuantity(grid.options());
    Rationals cells =
        grid.numbers(
            roles.projectRows,
            roles.taxonColumns,
            quantity.title(),
            NumberColumn.Measure.PROBABILITY);
    int count = roles.projectRows.size();
    IntStream.range(0, roles.taxonColumns.size())
        .forEach(taxon -> refuseSharesAmongPercentages(taxon, cells));
    Rationals.Builder survivals = new Rationals.Builder();
    for (int taxon = 0; taxon < roles.taxonColumns.size(); taxon++) {
      addRow(taxon, -1);
      survivals.add(0, 0);
      for (int project = 0; project < count; project++) {
        int cell = taxon * count + project;
        if (quantity == Column.SURVIVAL && !cells.isZero(cell)) {
          addRow(taxon, project);
          survivals.add(cells, cell);
        } else if (quantity == Column.EXTINCTION
            && !cells.isOne(cell)
            && !Cells.isMissing(
                grid.text(roles.projectRows.get(project), roles.taxonColumns.get(taxon)))) {
          addRow(taxon, project);
          survivals.add(BigFraction.ONE.subtract(cells.exact(cell)));
        }
      }
    }
    Rationals.Builder costs = new Rationals.Builder();
    IntStream.range(0, survivals.size()).forEach(row -> costs.add(0, 0));
    int[] rowProjects = projectOfRow.toArray();
    int[] noNeeds = {};
    int[][] needs =
        Arrays.stream(rowProjects)
            .mapToObj(project -> project < 0 ? noNeeds : projects.needs(project))
            .toArray(int[][]::new);
    String none =
        projects.names().stream().anyMatch(name -> Names.key(name).equals("none"))
            ? "(no project)"
            : "none";
    return Arrangement.of(
        roles.taxonColumns.stream().map(column -> grid.text(0, column)).toArray(String[]::new),
        Arrangement.once(roles.taxonColumns.size()),
        taxonOfRow.toArray(),
        Arrays.stream(rowProjects)
            .mapToObj(project -> project < 0 ? none : projects.names().get(project))
            .toArray(String[]::new),
        costs.build().followedBy(projects.actions().summableCosts()),
        survivals.build(),
        projects.actions().details(needs));
  }

  /** Refuses a taxon whose numbers are all below 1 but were read as percentages. */
  private void refuseSharesAmongPercentages(int taxon, Rationals cells) {
    int count = roles.projectRows.size();
    int column = roles.taxonColumns.get(taxon);
    int[] filled =
        IntStream.range(0, count)
            .filter(project -> !cells.isZero(taxon * count + project))
            .toArray();
    IntPredicate wasDivided =
        project ->
            cells.get(taxon * count + project) < 0.01
                && grid.roughly(roles.projectRows.get(project), column)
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

  private Choices applySuccess(Arrangement given, int column, SuccessRule rule) {
    Rationals written =
        grid.numbers(
            roles.projectRows, List.of(column), "success", NumberColumn.Measure.PROBABILITY);
    List<String> blank = new ArrayList<>();
    Rationals.Builder chances = new Rationals.Builder().add(1, 0);
    for (int project = 0; project < written.size(); project++) {
      if (Cells.isMissing(grid.text(roles.projectRows.get(project), column))) {
        blank.add(projects.names().get(project));
        chances.add(1, 0);
      } else {
        chances.add(written, project);
      }
    }
    if (!blank.isEmpty()) {
      grid.note("has no success for " + Names.list(blank) + ", so that is 1.");
    }
    int[] chanceOfRow =
        IntStream.range(0, projectOfRow.size())
            .map(row -> projectOfRow.get(given.sourceRow(row)) + 1)
            .toArray();
    Rationals successes = chances.build().select(chanceOfRow);
    BiFunction<Integer, String, InputException> faultAt =
        (row, cause) -> grid.fault(roles.projectRows.get(chanceOfRow[row] - 1), 0, cause);
    if (rule == SuccessRule.MIX) {

      IntPredicate isStated = row -> chanceOfRow[row] > 0;
      successes = SuccessNotes.withSureBaselines(given.choices(), successes, isStated, grid::note);
      requireSureBaseline(given.choices(), successes, isStated, faultAt);
    }
    return SuccessRates.apply(rule, given.choices(), successes, faultAt).choices();
  }

  /**
   * Refuses a matrix whose free projects may all fail. One of them is likely its baseline, and a
   * failure would wrongly fall back on the survival of 0 that stands for no project.
   */
  private static void requireSureBaseline(
      Choices choices,
      Rationals successes,
      IntPredicate isStated,
      BiFunction<Integer, String, InputException> faultAt) {
    int[] free =
        IntStream.range(0, choices.rows())
            .filter(row -> isStated.test(row) && choices.fullCost(row) == 0)
            .toArray();
    if (free.length > 0 && Arrays.stream(free).noneMatch(successes::isOne)) {
      throw faultAt.apply(
          free[0], SuccessRates.noFallback(choices.groupName(choices.groupOf(free[0])), true));
    }
  }

  private Projects withWeights(Projects read, int row) {
    Rationals given =
        grid.transposed()
            .numbers(roles.taxonColumns, List.of(row), "weight", NumberColumn.Measure.RATIO);
    List<Optional<BigFraction>> weights = new ArrayList<>();
    for (int taxon = 0; taxon < given.size(); taxon++) {
      boolean isBlank = Cells.isMissing(grid.text(row, roles.taxonColumns.get(taxon)));
      weights.add(isBlank ? Optional.empty() : Optional.of(given.exact(taxon)));
    }
    return read.with(
        WeightNotes.report(
            List.copyOf(weights), read.choices()::groupName, grid.text(row, 0), grid::note),
        List.of());
  }
}
