package org.gnap.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gnap.io.file.FileSettings;
import org.gnap.io.table.Column;
import org.gnap.io.table.Layout;
import org.gnap.io.table.Table;
import org.gnap.problem.InputException;
import org.gnap.problem.Projects;
import org.gnap.problem.SuccessRule;
import org.gnap.text.Names;

/** The tables that give a GNAP's projects: a list or a matrix of them, and what goes with that. */
record ProjectFiles(
    Path file,
    boolean isMatrix,
    Optional<Path> taxa,
    Optional<Path> actions,
    Optional<Path> parts) {
  private static final List<Column> OPTIONAL =
      List.of(Column.EXTINCTION, Column.SUCCESS, Column.WEIGHT, Column.LOCK);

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
  Projects read(FileSettings options, Optional<SuccessRule> rule, Optional<TipMatcher> matcher) {
    if (isMatrix ? actions.isEmpty() : parts.isPresent()) {
      throw new InputException(
          isMatrix
              ? "Source.matrix needs withActions, which gives the costs"
              : "withParts goes only with Source.matrix");
    }
    Optional<ActionTable> table = actions.map(each -> ActionTable.read(each, options));
    if (isMatrix) {
      return described(
          Matrix.read(
              file, table.orElseThrow(), parts, rule.orElse(SuccessRule.INDEPENDENT), options),
          options,
          matcher);
    }
    SuccessRule chosen = rule.orElse(SuccessRule.MIX);
    try (Table rows = open(options)) {
      if (table.isPresent() && !rows.has(Column.NEEDS)) {
        throw rows.faultOfAll(
            "there is no column 'needs', so no project needs the actions. Add one, or name it with "
                + Column.NEEDS.choosing());
      }
      if (!rows.has(Column.COST)
          && !Column.COST.isOff(options)
          && !rows.unreadNumbers().isEmpty()) {
        rows.note(
            "has no column 'cost', so projects cost only what their actions do. If their own cost is under "
                + Names.list(rows.unreadNumbers())
                + ", give "
                + Column.COST.choosing()
                + ".");
      }
      if (taxa.isPresent() && rows.has(Column.TAXON)) {
        return described(
            new ProjectRows(rows, Column.TAXON, Optional.empty())
                .projects(taxon -> 1, table, chosen),
            options,
            matcher);
      }
      ProjectRows read =
          taxa.isEmpty()
              ? new ProjectRows(rows, Column.TAXON, matcher)
              : new ProjectRows(rows, Column.CATEGORY, Optional.empty());
      Projects projects =
          taxa.isEmpty()
              ? read.projects(taxon -> 1, table, chosen)
              : TaxonTable.read(
                  taxa.get(),
                  read.groupNames(),
                  copies -> read.projects(copies, table, chosen),
                  file,
                  options,
                  matcher);
      return matcher.map(each -> each.withUnlisted(projects)).orElse(projects);
    }
  }

  /** Beside a table of taxa, projects go by category if they can, and else by taxon. */
  private Table open(FileSettings options) {
    Layout byTaxon = layout(Column.TAXON, actions.isPresent());
    Layout byCategory = layout(Column.CATEGORY, actions.isPresent());
    return Table.open(
        file,
        taxa.isEmpty()
                || (!Table.fits(file, byCategory, options) && Table.fits(file, byTaxon, options))
            ? byTaxon
            : byCategory,
        options);
  }

  /** Projects by taxon, with what the table of taxa says of them. */
  private Projects described(
      Projects projects, FileSettings options, Optional<TipMatcher> matcher) {
    Projects all =
        taxa.map(each -> TaxonFacts.join(each, projects, file, options)).orElse(projects);
    return matcher.map(each -> each.adopt(all, file.toString())).orElse(all);
  }
}
