package org.gnap.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.io.file.FileSettings;
import org.gnap.io.table.Column;
import org.gnap.io.table.Layout;
import org.gnap.io.table.NumberColumn;
import org.gnap.io.table.OwnColumns;
import org.gnap.io.table.Table;
import org.gnap.number.Rationals;
import org.gnap.problem.Projects;
import org.gnap.text.NameIndex;
import org.gnap.text.Names;

/** Reads a table of taxa that gives no projects: their weights, and columns for rules to name. */
final class TaxonFacts {
  private static final Layout LAYOUT = new Layout(List.of(Column.FEATURE), List.of(Column.WEIGHT));

  private final Table table;
  private final List<String> names = new ArrayList<>();
  private final BitSet hasWeight = new BitSet();
  private final NumberColumn weights;
  private final OwnColumns own;

  private TaxonFacts(Table table) {
    this.table = table;
    weights = new NumberColumn(table, Column.WEIGHT, NumberColumn.Kind.RATIO);
    own = new OwnColumns(table);
    Map<String, Long> lines = new HashMap<>();
    while (table.next()) {
      String name = table.name(Column.FEATURE);
      Long earlier = lines.putIfAbsent(name, table.line());
      if (earlier != null) {
        throw table.fault(Names.quote(name) + " is already at line " + earlier);
      }
      hasWeight.set(names.size(), !table.isBlank(Column.WEIGHT));
      names.add(name);
      weights.readOr(0);
      own.read();
      table.checkGroups(names.size(), Column.FEATURE);
    }
  }

  /** The projects with their taxa's facts. Each taxon must have a row. */
  static Projects join(Path file, Projects projects, Path projectFile, FileSettings options) {
    try (Table table = Table.open(file, LAYOUT, options)) {
      return new TaxonFacts(table).join(projects, projectFile);
    }
  }

  private Projects join(Projects projects, Path projectFile) {
    int[] entries = entries(projects.choices(), projectFile);
    Projects described = projects.withTaxonColumns(own.finish().select(entries));
    if (hasWeight.isEmpty()) {
      return described;
    } else if (!projects.weights().isEmpty()) {
      throw table.faultOfAll("both this table and the projects have a weight column. Keep one");
    }
    table.note(
        "has a column "
            + Names.quote(table.header(Column.WEIGHT))
            + ": each taxon's weight counts in the value, on top of any tree's diversity. If that is not meant, "
            + Column.WEIGHT.switchingOff()
            + " switches it off.");
    Rationals given = weights.finish();
    return described.with(
        Arrays.stream(entries)
            .mapToObj(
                entry ->
                    hasWeight.get(entry)
                        ? Optional.of(given.exact(entry))
                        : Optional.<BigFraction>empty())
            .toList(),
        List.of());
  }

  /** Each taxon's row. */
  private int[] entries(Choices choices, Path projectFile) {
    NameIndex index = new NameIndex(names.size(), names::get);
    int[] entries =
        IntStream.range(0, choices.groups())
            .map(taxon -> index.find(choices.groupName(taxon)))
            .toArray();
    List<String> lacking =
        IntStream.range(0, entries.length)
            .filter(taxon -> entries[taxon] < 0)
            .mapToObj(choices::groupName)
            .toList();
    if (!lacking.isEmpty()) {
      throw table.faultOfAll(
          "there is no row for "
              + Names.count(lacking.size(), "taxon", "taxa")
              + " of "
              + projectFile
              + ": "
              + Names.list(lacking, name -> Names.quote(name) + index.suggestion(name)));
    }
    BitSet used = new BitSet();
    Arrays.stream(entries).forEach(used::set);
    List<String> unused =
        IntStream.range(0, names.size())
            .filter(entry -> !used.get(entry))
            .mapToObj(names::get)
            .toList();
    if (!unused.isEmpty()) {
      table.note(
          "has "
              + Names.count(unused.size(), "taxon", "taxa")
              + " that "
              + projectFile
              + " lacks, whose rows are not used: "
              + Names.list(unused)
              + ".");
    }
    return entries;
  }
}
