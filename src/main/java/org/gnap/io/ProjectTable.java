package org.gnap.io;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.problem.Choices;
import org.gnap.problem.InputException;
import org.gnap.problem.Internal;
import org.gnap.problem.Names;
import org.gnap.problem.Projects;
import org.gnap.problem.Rationals;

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
    return read(projects, ReadOptions.DEFAULT);
  }

  /**
   * Reads a table of taxon and category, and one of category, project, cost and survival.
   *
   * @throws InputException naming the file, the line and the cause
   */
  public static Projects read(Path taxa, Path projects) {
    return read(taxa, projects, ReadOptions.DEFAULT);
  }

  @Internal
  public static Projects read(Path projects, ReadOptions options) {
    try (Table table = Table.open(projects, BY_TAXON, options)) {
      return read(table, Column.TAXON);
    }
  }

  @Internal
  public static Projects read(Path taxa, Path projects, ReadOptions options) {
    Projects byCategory;
    try (Table table = Table.open(projects, BY_CATEGORY, options)) {
      byCategory = read(table, Column.CATEGORY);
    }
    return TaxonTable.read(taxa, byCategory, projects, options);
  }

  static Projects read(Table table, Column groupColumn) {
    boolean givesExtinction =
        table.has(Column.EXTINCTION)
            && (!table.has(Column.SURVIVAL)
                || table.options.columns().containsKey(Column.EXTINCTION.title()));
    if (table.has(Column.EXTINCTION) && !givesExtinction) {
      table.note(
          "has a survival column, "
              + Names.quote(table.header(Column.SURVIVAL))
              + ", so "
              + Names.quote(table.header(Column.EXTINCTION))
              + " is not used.");
    }
    GroupedRows rows = new GroupedRows(table, groupColumn, Column.PROJECT);
    NumberColumn probabilities =
        new NumberColumn(
            table,
            givesExtinction ? Column.EXTINCTION : Column.SURVIVAL,
            NumberColumn.Kind.PROBABILITY);
    NumberColumn successes = new NumberColumn(table, Column.SUCCESS, NumberColumn.Kind.PROBABILITY);
    NumberColumn weights = new NumberColumn(table, Column.WEIGHT, NumberColumn.Kind.RATIO);
    BitSet blankWeights = new BitSet();
    boolean mayFail = false;
    Map<String, String> categorySpellings = new HashMap<>();
    while (table.next()) {
      String group = table.name(groupColumn);
      rows.read(
          groupColumn == Column.CATEGORY
              ? categorySpellings.computeIfAbsent(RedList.key(group), key -> group)
              : group);
      probabilities.read();
      if (table.has(Column.SUCCESS)) {
        successes.readOr(1);
        mayFail |= !table.isBlank(Column.SUCCESS);
      }
      if (table.has(Column.WEIGHT)) {
        weights.readOr(0);
        blankWeights.set(rows.size() - 1, table.isBlank(Column.WEIGHT));
      }
    }
    Choices given =
        rows.choices(
            givesExtinction ? complement(probabilities.finish()) : probabilities.finish(),
            group -> 1);
    Choices mixed = mayFail ? given.withBenefits(mix(given, successes.finish(), rows)) : given;
    Projects projects =
        Projects.of(
            rows.applyLocks(
                mixed, row -> given.sourceRow(mixed == given ? row : mixed.sourceRow(row))));
    if (!table.has(Column.WEIGHT) || blankWeights.cardinality() == rows.size()) {
      return projects;
    }
    noteWeights(table);
    return projects.with(
        rows.perGroup(weights.finish(), blankWeights, Column.WEIGHT, BigFraction.ZERO), List.of());
  }

  static void noteWeights(Table table) {
    table.note(
        "has a column "
            + Names.quote(table.header(Column.WEIGHT))
            + ": each taxon adds its weight times its survival to the value.");
  }

  private static Rationals complement(Rationals probabilities) {
    Rationals.Builder complements = new Rationals.Builder();
    for (int row = 0; row < probabilities.size(); row++) {
      complements.add(BigFraction.ONE.subtract(probabilities.exact(row)));
    }
    return complements.build();
  }

  /** A project that fails leaves its taxon with the survival of its best free project. */
  private static Rationals mix(Choices choices, Rationals successes, GroupedRows rows) {
    Rationals.Builder mixed = new Rationals.Builder();
    for (int group = 0; group < choices.groups(); group++) {
      int free = choices.first(group);
      for (int row = free; row < choices.first(group + 1); row++) {
        int source = choices.sourceRow(row);
        if (successes.isOne(source)) {
          mixed.add(choices.benefits(), row);
        } else if (choices.cost(free) > 0) {
          throw rows.faultAt(
              source,
              "the project may fail, but "
                  + Names.quote(choices.groupName(group))
                  + " has no free project to give its survival in that case");
        } else {
          BigFraction fallback = choices.benefits().exact(free);
          mixed.add(
              fallback.add(
                  successes
                      .exact(source)
                      .multiply(choices.benefits().exact(row).subtract(fallback))));
        }
      }
    }
    return mixed.build();
  }
}
