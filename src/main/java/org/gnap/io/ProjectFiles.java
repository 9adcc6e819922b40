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
import org.gnap.io.matrix.Matrix;
import org.gnap.io.matrix.Orientation;
import org.gnap.io.projects.ActionTable;
import org.gnap.io.projects.ProjectRows;
import org.gnap.io.projects.TaxonFacts;
import org.gnap.io.projects.TaxonTable;
import org.gnap.io.table.Grid;
import org.gnap.io.table.Table;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Layout;
import org.gnap.problem.InputException;
import org.gnap.problem.Projects;
import org.gnap.problem.SuccessRule;
import org.gnap.text.NameIndex;

/** The tables that give a GNAP's projects: a list or a matrix of them, and what goes with that. */
record ProjectFiles(
    Path file,
    boolean isMatrix,
    Optional<Path> taxa,
    Optional<Path> actions,
    Optional<Path> parts) {
  private static final List<Column> OPTIONAL =
      List.of(
          Column.EXTINCTION,
          Column.BASELINE,
          Column.SUCCESS,
          Column.WEIGHT,
          Column.LOCK,
          Column.LOCKED_IN,
          Column.LOCKED_OUT);

  /** With needs, a project's own cost may be absent. */
  private static Layout layout(Column group, boolean hasNeeds) {
    return hasNeeds
        ? new Layout(
            List.of(group, Column.PROJECT, Column.SURVIVAL),
            Stream.concat(Stream.of(Column.COST, Column.NEEDS), OPTIONAL.stream()).toList())
        : new Layout(List.of(group, Column.PROJECT, Column.COST, Column.SURVIVAL), OPTIONAL);
  }

  Stream<Path> all() {
    return Stream.of(Optional.of(file), taxa, actions, parts).flatMap(Optional::stream);
  }

  /** With a matcher, the projects are those of its tree's tips. */
  Projects read(FileSettings options, ReadOptions choices, Optional<TipMatcher> matcher) {
    if (!isMatrix && parts.isPresent()) {
      throw new InputException("withParts goes only with Source.matrix");
    }
    return isMatrix ? readMatrix(options, choices, matcher) : readRows(options, choices, matcher);
  }

  private Projects readMatrix(
      FileSettings options, ReadOptions choices, Optional<TipMatcher> matcher) {
    Optional<ActionTable> listed =
        actions
            .filter(each -> !isMatrixWithCosts(each, options))
            .map(each -> ActionTable.read(each, options));
    Layout withActions =
        listed.map(each -> Layout.GRID.knowing(Column.ACTION, each::has)).orElse(Layout.GRID);
    Layout layout =
        TipMatcher.knownTo(withActions, matcher).apartFrom(listed.stream().map(ActionTable::name));
    Grid grid = Grid.read(file, layout, options);
    Predicate<String> isInMatrix = grid.hasName();
    Layout ofTaxa =
        TaxonFacts.layout(
            isInMatrix.and(name -> listed.filter(each -> each.has(name)).isEmpty()),
            grid.name(),
            listed);
    Predicate<Path> isMatrixSheet =
        table ->
            isSameFile(table)
                && Table.nameIfFits(table, ofTaxa, options).equals(Optional.of(grid.name()));
    Optional<TaxonFacts> facts =
        taxa.filter(isMatrixSheet.negate()).map(each -> TaxonFacts.read(each, ofTaxa, options));
    Optional<Predicate<String>> isTaxon =
        Stream.<Predicate<String>>concat(
                facts.stream().map(each -> each::has), matcher.stream().map(each -> each::knows))
            .reduce(Predicate::or);
    return described(
        Matrix.read(grid, listed, parts, isTaxon, choices.successRule()), facts, choices, matcher);
  }

  private boolean isSameFile(Path other) {
    Path own = SheetPath.of(file).file().toAbsolutePath().normalize();
    return SheetPath.of(other).file().toAbsolutePath().normalize().equals(own);
  }

  /** Whether the table of actions is the matrix itself, and not another sheet of its workbook. */
  private boolean isMatrixWithCosts(Path table, FileSettings options) {
    if (!isSameFile(table) || !Files.isRegularFile(SheetPath.of(file).file())) {
      return false;
    }
    Optional<String> actionsName = Table.nameIfFits(table, ActionTable.LAYOUT, options);
    Grid grid = Grid.read(file, Layout.GRID.apartFrom(actionsName.stream()), options.quiet());
    return Stream.of(grid, grid.turned()).anyMatch(way -> !Orientation.costColumns(way).isEmpty())
        && actionsName.map(grid.name()::equals).orElse(true);
  }

  private Projects readRows(
      FileSettings options, ReadOptions choices, Optional<TipMatcher> matcher) {
    Optional<ActionTable> listed = actions.map(each -> ActionTable.read(each, options));
    Optional<SuccessRule> rule = choices.successRule();
    try (Table rows = open(options, listed, matcher)) {
      if (taxa.isPresent() && rows.has(Column.TAXON)) {
        Projects projects =
            new ProjectRows(rows, Column.TAXON, Optional.empty(), listed)
                .projects(taxon -> 1, listed, rule);

        List<String> first = rows.sample(Column.TAXON);
        NameIndex index = new NameIndex(first.size(), first::get);
        Layout ofTaxa = TaxonFacts.layout(name -> index.find(name) >= 0, rows.name(), listed);
        return described(
            projects, taxa.map(each -> TaxonFacts.read(each, ofTaxa, options)), choices, matcher);
      }
      ProjectRows read =
          taxa.isEmpty()
              ? new ProjectRows(rows, Column.TAXON, matcher, listed)
              : new ProjectRows(rows, Column.CATEGORY, Optional.empty(), listed);
      Projects projects =
          taxa.isEmpty()
              ? read.projects(taxon -> 1, listed, rule)
              : TaxonTable.read(
                  taxa.get(),
                  read.groupNames(),
                  copies -> read.projects(copies, listed, rule),
                  file,
                  options,
                  matcher);
      return matcher.map(each -> each.withUnlisted(projects)).orElse(projects);
    }
  }

  /** Beside a table of taxa, projects go by category if they can, and else by taxon. */
  private Table open(
      FileSettings options, Optional<ActionTable> listed, Optional<TipMatcher> matcher) {
    Layout byTaxon = TipMatcher.knownTo(layout(Column.TAXON, listed.isPresent()), matcher);
    Layout byCategory = layout(Column.CATEGORY, listed.isPresent());
    boolean isByTaxon =
        taxa.isEmpty()
            || (!Table.fits(file, byCategory, options) && Table.fits(file, byTaxon, options));
    return Table.open(file, isByTaxon ? byTaxon : byCategory, options);
  }

  /** Projects by taxon, with what the table of taxa says of them. */
  private Projects described(
      Projects projects,
      Optional<TaxonFacts> facts,
      ReadOptions choices,
      Optional<TipMatcher> matcher) {
    Projects all =
        facts.map(each -> each.join(projects, file, choices.dropsUnmatched())).orElse(projects);
    return matcher.map(each -> each.adopt(all, file.toString())).orElse(all);
  }
}
