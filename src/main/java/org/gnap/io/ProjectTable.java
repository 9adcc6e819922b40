package org.gnap.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gnap.io.file.FileSettings;
import org.gnap.io.table.Column;
import org.gnap.io.table.Layout;
import org.gnap.io.table.Table;
import org.gnap.problem.InputException;
import org.gnap.problem.Projects;

/** Reads conservation projects from CSV, TSV or xlsx tables. */
public final class ProjectTable {
  private static final List<Column> OPTIONAL =
      List.of(Column.EXTINCTION, Column.SUCCESS, Column.WEIGHT, Column.LOCK);
  static final Layout BY_TAXON =
      new Layout(List.of(Column.TAXON, Column.PROJECT, Column.COST, Column.SURVIVAL), OPTIONAL);
  private static final Layout BY_CATEGORY =
      new Layout(List.of(Column.CATEGORY, Column.PROJECT, Column.COST, Column.SURVIVAL), OPTIONAL);

  private ProjectTable() {}

  /**
   * Reads a table with the columns taxon, project, cost and survival.
   *
   * @throws InputException naming the file, the line and the cause
   */
  public static Projects read(Path projects) {
    return read(Optional.empty(), projects);
  }

  /**
   * Reads a table of taxon and category, and one of category, project, cost and survival.
   *
   * @throws InputException naming the file, the line and the cause
   */
  public static Projects read(Path taxa, Path projects) {
    return read(Optional.of(taxa), projects);
  }

  private static Projects read(Optional<Path> taxa, Path projects) {
    return Remarks.attached(
        settings -> read(taxa, projects, settings, Optional.empty()), Projects::withNotes);
  }

  static Projects read(
      Optional<Path> taxa, Path projects, FileSettings options, Optional<TipMatcher> matcher) {
    try (Table table = Table.open(projects, taxa.isEmpty() ? BY_TAXON : BY_CATEGORY, options)) {
      return taxa.isEmpty()
          ? new ProjectRows(table, Column.TAXON, matcher).projects(taxon -> 1)
          : TaxonTable.read(
              taxa.get(),
              new ProjectRows(table, Column.CATEGORY, Optional.empty()),
              projects,
              options,
              matcher);
    }
  }
}
