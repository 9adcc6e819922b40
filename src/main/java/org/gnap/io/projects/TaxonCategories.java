package org.gnap.io.projects;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.ObjectIntHashMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.io.file.FileSettings;
import org.gnap.io.matching.TipMatcher;
import org.gnap.io.table.NumberColumn;
import org.gnap.io.table.OwnColumns;
import org.gnap.io.table.Table;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.cell.RedList;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Layout;
import org.gnap.number.Rationals;
import org.gnap.problem.Projects;
import org.gnap.text.Names;

/** Reads each taxon's category, and gives it that category's projects. */
public final class TaxonCategories {
  private record UnknownCategory(long firstLine, int taxa) {}

  private final Table table;
  private final List<String> categoryNames;
  private final Map<String, Integer> byKey = new HashMap<>();
  private final Map<String, Integer> bySpelling = new HashMap<>();
  private final Map<String, UnknownCategory> unknown = new LinkedHashMap<>();
  private final ObjectIntHashMap<String> seen = new ObjectIntHashMap<>();
  private final List<String> names = new ArrayList<>();
  private final IntArrayList categories = new IntArrayList();
  private final LongArrayList lines = new LongArrayList();
  private final List<String> weightTexts = new ArrayList<>();
  private final NumberColumn weights;
  private final OwnColumns own;
  private boolean hasCategories;
  private boolean hasWeights;

  private TaxonCategories(Table table, List<String> categoryNames) {
    this.table = table;
    this.categoryNames = categoryNames;
    own = new OwnColumns(table);
    for (int category = 0; category < categoryNames.size(); category++) {
      byKey.put(RedList.key(categoryNames.get(category)), category);
    }
    weights = new NumberColumn(table, Column.WEIGHT, NumberColumn.Measure.RATIO);
  }

  /**
   * Reads the projects of all taxa or, given a matcher, only of its tree's tips.
   *
   * @param categoryNames the categories that have projects
   * @param byCategory makes the categories' projects, given the number of taxa in each
   */
  public static Projects read(
      Path file,
      List<String> categoryNames,
      Function<IntToLongFunction, Projects> byCategory,
      Path projectFile,
      FileSettings options,
      Optional<TipMatcher> matcher) {
    Set<String> keys = categoryNames.stream().map(RedList::key).collect(Collectors.toSet());
    Layout layout =
        TipMatcher.withTipNames(
                new Layout(List.of(Column.TAXON, Column.CATEGORY), List.of(Column.WEIGHT)), matcher)
            .withKnownNames(Column.CATEGORY, name -> keys.contains(RedList.key(name)));
    try (Table table = Table.open(file, layout, options)) {
      TaxonCategories taxa = new TaxonCategories(table, categoryNames);
      while (table.next()) {
        String name = table.name(Column.TAXON);
        matcher.map(tips -> tips.match(name)).orElse(Optional.of(name)).ifPresent(taxa::readRow);
      }
      matcher.ifPresent(taxa::addUnlisted);
      taxa.check(projectFile);
      return taxa.projects(byCategory);
    }
  }

  private int category(String spelling) {
    return bySpelling.computeIfAbsent(spelling, each -> byKey.getOrDefault(RedList.key(each), -1));
  }

  private void readRow(String name) {
    // A dash is blank, unless the projects have it as a category.
    String written = table.text(Column.CATEGORY);
    boolean isBlank =
        Cells.isMissing(written)
            && (written.isEmpty()
                || Character.isLetter(written.charAt(0))
                || category(written) < 0);
    hasCategories |= !isBlank;
    hasWeights |= !table.isBlank(Column.WEIGHT);
    String spelling = isBlank ? RedList.NOT_EVALUATED : table.name(Column.CATEGORY);
    int category = category(spelling);
    int earlier = seen.getOrDefault(name, -1);
    if (category < 0) {
      unknown.merge(
          spelling,
          new UnknownCategory(table.line(), 1),
          (first, next) -> new UnknownCategory(first.firstLine(), first.taxa() + 1));
    } else if (earlier < 0) {
      seen.put(name, names.size());
      names.add(name);
      categories.add(category);
      lines.add(table.line());
      weightTexts.add(table.text(Column.WEIGHT));
      weights.readOr(0);
      own.read();
    } else if (categories.get(earlier) != category
        || !weightTexts.get(earlier).equals(table.text(Column.WEIGHT))) {
      throw table.fault(
          Names.quote(name) + " has another category or weight at line " + lines.get(earlier));
    }
    table.checkNameCount(names.size(), Column.TAXON);
  }

  /** Ends the matching. If the tips with no row are given a category, they join it. */
  private void addUnlisted(TipMatcher matcher) {
    matcher.finish(table.name());
    int category = matcher.unlistedAs().map(this::category).orElse(-1);
    for (String tip : category < 0 ? List.<String>of() : matcher.takeUnlisted()) {
      names.add(tip);
      categories.add(category);
    }
  }

  private void check(Path projectFile) {
    if (!unknown.isEmpty()) {
      throw table.tableFault(
          projectFile
              + " has no projects for the category "
              + Names.list(List.copyOf(unknown.entrySet()), TaxonCategories::describe)
              + ". Add at least a free project for each");
    }
    if (names.isEmpty()) {
      throw table.tableFault("the table has no rows below its header");
    }
    if (!hasCategories) {
      table.note(
          "has nothing under %s, so every taxon counts as NE. If the categories are in another column, give %s."
              .formatted(Names.quote(table.header(Column.CATEGORY)), Column.CATEGORY.choosing()));
    }
    List<String> unused =
        IntStream.range(0, categoryNames.size())
            .filter(category -> !bySpelling.containsValue(category))
            .mapToObj(categoryNames::get)
            .filter(name -> !RedList.isCategory(name))
            .toList();
    if (!unused.isEmpty()) {
      String remark =
          " has projects for " + Names.list(unused) + ", which no taxon has as its category.";
      table.options.notes().accept(projectFile + remark);
    }
  }

  private Projects projects(Function<IntToLongFunction, Projects> byCategory) {
    int[] categoryOfTaxon = categories.toArray();
    long[] taxa = new long[categoryNames.size()];
    Arrays.stream(categoryOfTaxon).forEach(category -> taxa[category]++);
    Projects projects =
        byCategory
            .apply(category -> Math.max(1, taxa[category]))
            .select(categoryOfTaxon, names.toArray(String[]::new))
            .withTaxonColumns(own.finish());
    return projects.with(
        hasWeights ? ownWeights(projects) : projects.weights(),
        Arrays.stream(categoryOfTaxon).mapToObj(categoryNames::get).toList());
  }

  private static String describe(Map.Entry<String, UnknownCategory> entry) {
    String blank =
        entry.getKey().equals(RedList.NOT_EVALUATED) ? "not evaluated, NA or blank; " : "";
    return Names.quote(entry.getKey())
        + " ("
        + blank
        + Names.count(entry.getValue().taxa(), "taxon", "taxa")
        + ", first at line "
        + entry.getValue().firstLine()
        + ")";
  }

  private List<Optional<BigFraction>> ownWeights(Projects projects) {
    if (!projects.weights().isEmpty()) {
      throw table.tableFault("both this table and the projects have a weight column. Keep one");
    }
    Rationals given = weights.finish();
    List<Optional<BigFraction>> all =
        IntStream.range(0, names.size())
            .mapToObj(
                taxon ->
                    taxon < given.size() && !Cells.isMissing(weightTexts.get(taxon))
                        ? Optional.of(given.exact(taxon))
                        : Optional.<BigFraction>empty())
            .toList();
    // Tips that have no row come last, and have had their own note.
    WeightNotes.report(
        all.subList(0, given.size()), names::get, table.header(Column.WEIGHT), table::note);
    return all;
  }
}
