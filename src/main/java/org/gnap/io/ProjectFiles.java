package org.gnap.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gnap.io.file.FileSettings;
import org.gnap.io.file.SheetPath;
import org.gnap.io.matching.TipMatcher;
import org.gnap.io.matrix.MatrixReader;
import org.gnap.io.matrix.Orientation;
import org.gnap.io.projects.ActionTable;
import org.gnap.io.projects.ProjectRows;
import org.gnap.io.projects.TaxonAttributes;
import org.gnap.io.projects.TaxonCategories;
import org.gnap.io.table.Grid;
import org.gnap.io.table.Table;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Layout;
import org.gnap.problem.InputException;
import org.gnap.problem.Projects;
import org.gnap.problem.SuccessRule;
import org.gnap.text.NameIndex;

/** A GNAP's tables: the projects in {@code file}, as rows or a matrix, and the optional others. */
record ProjectFiles(
    Path file,
    boolean isMatrix,
    Optional<Path> taxa,
    Optional<Path> actions,
    Optional<Path> parts) {
  private static final List<Column> OPTIONAL_COLUMNS =
      List.of(
          Column.EXTINCTION,
          Column.BASELINE,
          Column.SUCCESS,
          Column.WEIGHT,
          Column.LOCK,
          Column.LOCKED_IN,
          Column.LOCKED_OUT);

  /** Returns the columns of a table of projects. With needs, the cost column is optional. */
  private static Layout layout(Column group, boolean hasNeeds) {
    return hasNeeds
        ? new Layout(
            List.of(group, Column.PROJECT, Column.SURVIVAL),
            Stream.concat(Stream.of(Column.COST, Column.NEEDS), OPTIONAL_COLUMNS.stream()).toList())
        : new Layout(
            List.of(group, Column.PROJECT, Column.COST, Column.SURVIVAL), OPTIONAL_COLUMNS);
  }

  Stream<Path> paths() {
    return Stream.of(Optional.of(file), taxa, actions, parts).flatMap(Optional::stream);
  }

  /** Reads the projects of all taxa or, given a matcher, only of its tree's tips. */
  Projects read(FileSettings settings, ReadOptions options, Optional<TipMatcher> matcher) {
    if (!isMatrix && parts.isPresent()) {
      throw new InputException("withParts goes only with Source.matrix");
    }
    return isMatrix ? readMatrix(settings, options, matcher) : readRows(settings, options, matcher);
  }

  private Projects readMatrix(
      FileSettings settings, ReadOptions options, Optional<TipMatcher> matcher) {
    Optional<ActionTable> actionTable =
        actions
            .filter(each -> !isMatrixWithCosts(each, settings))
            .map(each -> ActionTable.read(each, settings));
    Layout withActions =
        actionTable
            .map(each -> Layout.GRID.withKnownNames(Column.ACTION, each::has))
            .orElse(Layout.GRID);
    Layout layout =
        TipMatcher.withTipNames(withActions, matcher)
            .withOtherTables(actionTable.stream().map(ActionTable::name));
    Grid grid = Grid.read(file, layout, settings);
    Predicate<String> isInMatrix = grid.nameLookup();
    Layout ofTaxa =
        TaxonAttributes.layout(
            isInMatrix.and(name -> actionTable.filter(each -> each.has(name)).isEmpty()),
            grid.name(),
            actionTable);
    Predicate<Path> isMatrixSheet =
        table ->
            isSameFile(table)
                && Table.nameIfFits(table, ofTaxa, settings).equals(Optional.of(grid.name()));
    Optional<TaxonAttributes> attributes =
        taxa.filter(isMatrixSheet.negate())
            .map(each -> TaxonAttributes.read(each, ofTaxa, settings));
    Optional<Predicate<String>> isTaxon =
        Stream.<Predicate<String>>concat(
                attributes.stream().map(each -> each::has),
                matcher.stream().map(each -> each::knows))
            .reduce(Predicate::or);
    return joinTaxa(
        MatrixReader.read(grid, actionTable, parts, isTaxon, options.successRule()),
        attributes,
        options,
        matcher);
  }

  private boolean isSameFile(Path other) {
    Path own = SheetPath.of(file).file().toAbsolutePath().normalize();
    return SheetPath.of(other).file().toAbsolutePath().normalize().equals(own);
  }

  /** Whether the table of actions is the matrix itself, and not another sheet of its workbook. */
  private boolean isMatrixWithCosts(Path table, FileSettings settings) {
    if (!isSameFile(table) || !Files.isRegularFile(SheetPath.of(file).file())) {
      return false;
    }
    Optional<String> actionsName = Table.nameIfFits(table, ActionTable.LAYOUT, settings);
    Grid grid =
        Grid.read(file, Layout.GRID.withOtherTables(actionsName.stream()), settings.quiet());
    return Stream.of(grid, grid.transposed())
            .anyMatch(way -> !Orientation.costColumns(way).isEmpty())
        && actionsName.map(grid.name()::equals).orElse(true);
  }

  private Projects readRows(
      FileSettings settings, ReadOptions options, Optional<TipMatcher> matcher) {
    Optional<ActionTable> actionTable = actions.map(each -> ActionTable.read(each, settings));
    Optional<SuccessRule> rule = options.successRule();
    try (Table rows = open(settings, actionTable, matcher)) {
      if (taxa.isPresent() && rows.has(Column.TAXON)) {
        Projects projects =
            new ProjectRows(rows, Column.TAXON, Optional.empty(), actionTable)
                .projects(taxon -> 1, actionTable, rule);

        List<String> sampleTaxa = rows.sample(Column.TAXON);
        NameIndex index = new NameIndex(sampleTaxa.size(), sampleTaxa::get);
        Layout ofTaxa =
            TaxonAttributes.layout(name -> index.find(name) >= 0, rows.name(), actionTable);
        return joinTaxa(
            projects,
            taxa.map(each -> TaxonAttributes.read(each, ofTaxa, settings)),
            options,
            matcher);
      }
      ProjectRows read =
          taxa.isEmpty()
              ? new ProjectRows(rows, Column.TAXON, matcher, actionTable)
              : new ProjectRows(rows, Column.CATEGORY, Optional.empty(), actionTable);
      Projects projects =
          taxa.isEmpty()
              ? read.projects(taxon -> 1, actionTable, rule)
              : TaxonCategories.read(
                  taxa.get(),
                  read.groupNames(),
                  copies -> read.projects(copies, actionTable, rule),
                  file,
                  settings,
                  matcher);
      return matcher.map(each -> each.withUnlisted(projects)).orElse(projects);
    }
  }

  /** Opens the projects. Beside a table of taxa they go by category if they can, else by taxon. */
  private Table open(
      FileSettings settings, Optional<ActionTable> actionTable, Optional<TipMatcher> matcher) {
    Layout byTaxon =
        TipMatcher.withTipNames(layout(Column.TAXON, actionTable.isPresent()), matcher);
    Layout byCategory = layout(Column.CATEGORY, actionTable.isPresent());
    boolean isByTaxon =
        taxa.isEmpty()
            || (!Table.fits(file, byCategory, settings) && Table.fits(file, byTaxon, settings));
    return Table.open(file, isByTaxon ? byTaxon : byCategory, settings);
  }

  /** Adds the taxa's attributes to the projects, and then matches the taxa with the tree. */
  private Projects joinTaxa(
      Projects projects,
      Optional<TaxonAttributes> attributes,
      ReadOptions options,
      Optional<TipMatcher> matcher) {
    Projects all =
        attributes
            .map(each -> each.join(projects, file, options.dropsUnmatched()))
            .orElse(projects);
    return matcher.map(each -> each.matchAll(all, file.toString())).orElse(all);
  }
}
