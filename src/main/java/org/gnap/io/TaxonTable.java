package org.gnap.io;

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
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.problem.Choices;
import org.gnap.problem.Names;
import org.gnap.problem.Projects;
import org.gnap.problem.Rationals;

/** Reads each taxon's category, and gives it that category's projects. */
final class TaxonTable {
  private static final Layout LAYOUT =
      new Layout(List.of(Column.TAXON, Column.CATEGORY), List.of(Column.WEIGHT));

  private record Stray(long firstLine, int taxa) {}

  private TaxonTable() {}

  static Projects read(Path file, Projects byCategory, Path projectFile, ReadOptions options) {
    Choices offered = byCategory.choices();
    Map<String, Integer> byKey = new HashMap<>();
    for (int category = 0; category < offered.groups(); category++) {
      byKey.put(RedList.key(offered.groupName(category)), category);
    }
    try (Table table = Table.open(file, LAYOUT, options)) {
      Map<String, Integer> bySpelling = new HashMap<>();
      Map<String, Stray> strays = new LinkedHashMap<>();
      ObjectIntHashMap<String> seen = new ObjectIntHashMap<>();
      List<String> names = new ArrayList<>();
      IntArrayList categories = new IntArrayList();
      LongArrayList lines = new LongArrayList();
      List<String> weightTexts = new ArrayList<>();
      NumberColumn weights = new NumberColumn(table, Column.WEIGHT, NumberColumn.Kind.RATIO);
      while (table.next()) {
        String name = table.name(Column.TAXON);
        String spelling =
            table.isBlank(Column.CATEGORY) ? RedList.NOT_EVALUATED : table.name(Column.CATEGORY);
        int category =
            bySpelling.computeIfAbsent(spelling, each -> byKey.getOrDefault(RedList.key(each), -1));
        int earlier = seen.getOrDefault(name, -1);
        if (category < 0) {
          strays.merge(
              spelling,
              new Stray(table.line(), 1),
              (first, next) -> new Stray(first.firstLine(), first.taxa() + 1));
        } else if (earlier < 0) {
          seen.put(name, names.size());
          names.add(name);
          categories.add(category);
          lines.add(table.line());
          weightTexts.add(table.text(Column.WEIGHT));
          weights.readOr(0);
        } else if (categories.get(earlier) != category
            || !weightTexts.get(earlier).equals(table.text(Column.WEIGHT))) {
          throw table.fault(
              Names.quote(name) + " has another category or weight at line " + lines.get(earlier));
        }
        table.checkGroups(names.size(), Column.TAXON);
      }
      if (!strays.isEmpty()) {
        throw table.faultOfAll(
            projectFile
                + " has no projects for the category "
                + Names.list(List.copyOf(strays.entrySet()), TaxonTable::describe)
                + ". Add at least a free project for each");
      }
      if (names.isEmpty()) {
        throw table.faultOfAll("the table has no rows below its header");
      }
      int[] categoryOfTaxon = categories.toArray();
      List<String> unused =
          IntStream.range(0, offered.groups())
              .filter(category -> !bySpelling.containsValue(category))
              .mapToObj(offered::groupName)
              .filter(name -> !RedList.isCategory(name))
              .toList();
      if (!unused.isEmpty()) {
        options
            .notes()
            .accept(
                projectFile
                    + " has projects for "
                    + Names.list(unused)
                    + ", which no taxon has as its category.");
      }
      return Projects.of(offered.select(categoryOfTaxon, names.toArray(String[]::new)))
          .with(
              weights(table, weights.finish(), byCategory.weights(), categoryOfTaxon),
              Arrays.stream(categoryOfTaxon).mapToObj(offered::groupName).toList());
    }
  }

  private static String describe(Map.Entry<String, Stray> stray) {
    String blank =
        stray.getKey().equals(RedList.NOT_EVALUATED) ? "not evaluated, NA or blank; " : "";
    return Names.quote(stray.getKey())
        + " ("
        + blank
        + Names.count(stray.getValue().taxa(), "taxon", "taxa")
        + ", first at line "
        + stray.getValue().firstLine()
        + ")";
  }

  private static List<BigFraction> weights(
      Table table, Rationals own, List<BigFraction> ofCategory, int[] categoryOfTaxon) {
    if (!table.has(Column.WEIGHT)) {
      return ofCategory.isEmpty()
          ? ofCategory
          : Arrays.stream(categoryOfTaxon).mapToObj(ofCategory::get).toList();
    }
    if (!ofCategory.isEmpty()) {
      throw table.faultOfAll("both this table and the projects have a weight column. Keep one");
    }
    ProjectTable.noteWeights(table);
    return IntStream.range(0, own.size()).mapToObj(own::exact).toList();
  }
}
