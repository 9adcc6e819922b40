package org.gnap.io.projects;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.io.file.FileSettings;
import org.gnap.io.table.NumberColumn;
import org.gnap.io.table.OwnColumns;
import org.gnap.io.table.Table;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Layout;
import org.gnap.number.Rationals;
import org.gnap.problem.Projects;
import org.gnap.text.NameIndex;
import org.gnap.text.Names;

/** Reads a table of taxa beside projects by taxon: weights, and columns for rules to name. */
public final class TaxonAttributes {

  private final Table table;
  private final List<String> names = new ArrayList<>();
  private final NameIndex index;
  private final BitSet hasWeight = new BitSet();
  private final NumberColumn weights;
  private final OwnColumns own;

  private TaxonAttributes(Table table) {
    this.table = table;
    weights = new NumberColumn(table, Column.WEIGHT, NumberColumn.Measure.RATIO);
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
      table.checkNameCount(names.size(), Column.FEATURE);
    }
    index = new NameIndex(names.size(), names::get);
  }

  /** Returns a layout that, between a code and a name, picks the column that the projects use. */
  public static Layout layout(
      Predicate<String> isInProjects, String projects, Optional<ActionTable> actions) {
    return new Layout(List.of(Column.FEATURE), List.of(Column.WEIGHT))
        .withKnownNames(Column.FEATURE, isInProjects)
        .withOtherTables(
            Stream.concat(Stream.of(projects), actions.stream().map(ActionTable::name)));
  }

  public static TaxonAttributes read(Path file, Layout layout, FileSettings options) {
    try (Table table = Table.open(file, layout, options)) {
      return new TaxonAttributes(table);
    }
  }

  public boolean has(String name) {
    return index.find(name) >= 0;
  }

  /**
   * Returns the projects with their taxa's weights and columns.
   *
   * @param dropsUnmatched whether to drop a taxon that has no row here, rather than refuse it
   */
  public Projects join(Projects given, Path projectFile, boolean dropsUnmatched) {
    Choices all = given.choices();
    int[] found =
        IntStream.range(0, all.groups()).map(taxon -> index.find(all.groupName(taxon))).toArray();
    int[] kept = IntStream.range(0, found.length).filter(taxon -> found[taxon] >= 0).toArray();
    int[] entries = Arrays.stream(kept).map(taxon -> found[taxon]).toArray();
    Projects projects = given;
    if (kept.length < found.length) {
      drop(
          IntStream.range(0, found.length)
              .filter(taxon -> found[taxon] < 0)
              .mapToObj(all::groupName)
              .toList(),
          projectFile,
          dropsUnmatched,
          kept.length > 0);
      projects =
          given.select(kept, Arrays.stream(kept).mapToObj(all::groupName).toArray(String[]::new));
    }
    noteUnused(entries, projectFile);
    Projects described = projects.withTaxonColumns(own.finish().select(entries));
    if (!table.has(Column.WEIGHT)) {
      return described;
    } else if (!hasWeight.isEmpty() && !projects.weights().isEmpty()) {
      throw table.tableFault("both this table and the projects have a weight column. Keep one");
    }
    Rationals written = weights.finish();
    List<Optional<BigFraction>> ofTaxon =
        WeightNotes.report(
            Arrays.stream(entries)
                .mapToObj(
                    entry -> Optional.of(written.exact(entry)).filter(any -> hasWeight.get(entry)))
                .toList(),
            taxon -> names.get(entries[taxon]),
            table.header(Column.WEIGHT),
            table::note);
    return ofTaxon.isEmpty() ? described : described.with(ofTaxon, List.of());
  }

  private void drop(List<String> lacking, Path projectFile, boolean isAllowed, boolean leavesAny) {
    String which =
        "no row for %s of %s: %s"
            .formatted(
                Names.count(lacking.size(), "taxon", "taxa"),
                projectFile,
                Names.list(lacking, name -> Names.quote(name) + index.suggestion(name)));
    if (!isAllowed || !leavesAny) {
      throw table.tableFault(
          "there is "
              + which
              + (leavesAny ? ". To leave such taxa out, give withDropUnmatched(true)" : ""));
    }
    table.note("has " + which + ". They are dropped.");
  }

  private void noteUnused(int[] entries, Path projectFile) {
    BitSet used = new BitSet();
    Arrays.stream(entries).forEach(used::set);
    List<String> unused =
        IntStream.range(0, names.size())
            .filter(entry -> !used.get(entry))
            .mapToObj(names::get)
            .toList();
    if (!unused.isEmpty()) {
      table.note(
          "has %s that %s lacks, whose rows are not used: %s."
              .formatted(
                  Names.count(unused.size(), "taxon", "taxa"), projectFile, Names.list(unused)));
    }
  }
}
