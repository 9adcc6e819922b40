package org.gnap.io.table.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gnap.io.file.FileSettings;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Estimates;
import org.gnap.io.table.header.Header;
import org.gnap.io.table.header.HeaderSearch;
import org.gnap.io.table.header.Layout;
import org.gnap.io.table.header.Qualifiers;
import org.gnap.io.table.header.Topic;
import org.gnap.problem.InputException;
import org.gnap.text.NameIndex;
import org.gnap.text.Names;

/**
 * Picks the sheet of a workbook that holds a table: the one that the user names, or else the first
 * visible one of those with the fewest signs of being another table. Only the top of each is read.
 */
final class SheetChoice {
  /** A sheet that has the wanted header. The penalty counts its signs of being another table. */
  private record SheetCandidate(Workbook.Sheet sheet, long penalty) {}

  private final Workbook workbook;
  private final Layout layout;
  private final FileSettings options;
  private final HeaderSearch search;

  SheetChoice(Workbook workbook, Layout layout, FileSettings options) {
    this.workbook = workbook;
    this.layout = layout;
    this.options = options;
    search = new HeaderSearch(layout, options);
  }

  Workbook.Sheet choose(Optional<String> name) throws IOException {
    if (name.isPresent()) {
      return named(name.get());
    } else if (workbook.sheets.size() == 1 && !workbook.sheets.get(0).isHidden()) {
      return workbook.sheets.get(0);
    }
    List<SheetCandidate> candidates = new ArrayList<>();
    for (Workbook.Sheet sheet : workbook.sheets) {
      assess(sheet).ifPresent(candidates::add);
    }
    Optional<SheetCandidate> best =
        candidates.stream()
            .filter(each -> !each.sheet().isHidden())
            .min(Comparator.comparingLong(SheetCandidate::penalty));
    long leastPenalty = best.map(SheetCandidate::penalty).orElse(Long.MAX_VALUE);
    Optional<SheetCandidate> hidden =
        candidates.stream().filter(each -> each.penalty() < leastPenalty).findFirst();
    if (hidden.isPresent()) {
      throw new InputException(
          "%s: the table seems to be on the sheet %s, which is hidden. If that is the one to read, give %s"
              .formatted(
                  workbook.file, Names.quote(hidden.get().sheet().name()), path(hidden.get())));
    }
    SheetCandidate chosen = best.orElseThrow(() -> search.failure(workbook.file.toString()));
    List<SheetCandidate> rivals =
        candidates.stream()
            .filter(each -> !each.equals(chosen) && each.penalty() == leastPenalty)
            .toList();
    refuseEstimates(chosen, rivals);
    List<Workbook.Sheet> others =
        workbook.sheets.stream().filter(sheet -> !sheet.equals(chosen.sheet())).toList();
    options.note(
        "Reading "
            + workbook.nameOf(chosen.sheet())
            + (rivals.isEmpty()
                ? ", which fits best, and not " + Names.list(others, SheetChoice::describe) + "."
                : ", the first that fits. As good a fit is %s. To read another, name it as in %s."
                    .formatted(
                        Names.list(rivals, each -> describe(each.sheet())), path(rivals.get(0)))));
    return chosen.sheet();
  }

  private static String describe(Workbook.Sheet sheet) {
    return Names.quote(sheet.name()) + (sheet.isHidden() ? " (hidden)" : "");
  }

  private String path(SheetCandidate candidate) {
    return "'" + Names.printable(workbook.file + "#" + candidate.sheet().name()) + "'";
  }

  private Workbook.Sheet named(String name) {
    List<String> names = workbook.sheets.stream().map(Workbook.Sheet::name).toList();
    int found = new NameIndex(names.size(), names::get).find(name);
    if (found < 0) {
      throw new InputException(
          "%s: has no sheet %s. It has %s"
              .formatted(
                  workbook.file,
                  Names.quote(name),
                  Names.list(workbook.sheets, SheetChoice::describe)));
    }
    return workbook.sheets.get(found);
  }

  private void refuseEstimates(SheetCandidate chosen, List<SheetCandidate> rivals) {
    if (Estimates.namesBound(chosen.sheet().name())) {
      for (SheetCandidate rival : rivals) {
        if (Estimates.haveSameSubject(chosen.sheet().name(), rival.sheet().name())) {
          throw new InputException(
              "%s: the sheets %s, %s seem to hold several estimates of one table. Name the one to read, as in %s"
                  .formatted(
                      workbook.file,
                      describe(chosen.sheet()),
                      Names.list(rivals, each -> describe(each.sheet())),
                      path(rival)));
        }
      }
    }
  }

  private Optional<SheetCandidate> assess(Workbook.Sheet sheet) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    try (SheetXml xml = new SheetXml(workbook, sheet)) {
      for (Optional<SheetXml.SheetRow> row = xml.next();
          row.isPresent() && rows.size() < 2 * HeaderSearch.MAX_ROWS;
          row = xml.next()) {
        if (!Cells.areEmpty(row.get().texts())) {
          rows.add(row.get().texts());
        }
      }
    }
    for (int row = 0; row < Math.min(rows.size(), HeaderSearch.MAX_ROWS); row++) {
      List<String> headers = search.joinWithAbove(rows.subList(0, row), rows.get(row)).headers();
      if (search.isHeader(headers, workbook.nameOf(sheet))) {
        return Optional.of(
            new SheetCandidate(sheet, penalty(sheet, headers, rows.subList(row, rows.size()))));
      }
    }
    return Optional.empty();
  }

  private long penalty(Workbook.Sheet sheet, List<String> headers, List<List<String>> rows) {
    boolean isTaken = layout.otherTables().contains(workbook.nameOf(sheet));
    Predicate<String> isAction = layout.known(Column.ACTION);
    Stream<Boolean> signs =
        switch (layout.shape()) {
          case PAIRS -> Stream.of();
          case LISTS ->
              Stream.of(
                  lacksKnown(Column.ACTION, rows),
                  rows.stream()
                      .flatMap(row -> row.stream().skip(1))
                      .anyMatch(cell -> isQuantity(cell) && !isAction.test(cell)));
          case GRID ->
              Stream.of(
                  lacksKnown(Column.ACTION, rows),
                  !hasSurvivals(rows),
                  Qualifiers.namesGains(sheet.name()) || Qualifiers.namesRisks(sheet.name()));
          case COLUMNS ->
              Stream.of(
                  !layout.missingByName(headers, options).isEmpty(),
                  rows.size() < HeaderSearch.MAX_ROWS && lacksKnown(Column.FEATURE, rows));
        };
    // A sheet that is plainly another table comes after any that only fits loosely.
    return signs.filter(sign -> sign).count() + (isTaken || isOfProjects(headers) ? 2 : 0);
  }

  /** Whether the other files have names for the column, and the sheet has none of them. */
  private boolean lacksKnown(Column column, List<List<String>> rows) {
    return layout.known().containsKey(column)
        && rows.stream()
            .flatMap(List::stream)
            .filter(cell -> !cell.isEmpty())
            .map(Cells::trim)
            .noneMatch(layout.known(column));
  }

  private static boolean isQuantity(String cell) {
    return !Double.isNaN(Cells.approximate(cell)) && Cells.yesOrNo(cell).isEmpty();
  }

  /** Whether a number in (0, 100] stands under a header that is about no {@link Topic}. */
  private static boolean hasSurvivals(List<List<String>> rows) {
    for (int row = 1; row < rows.size(); row++) {
      for (int column = 1; column < rows.get(row).size(); column++) {
        double number = Cells.approximate(rows.get(row).get(column));
        if (number > 0 && number <= 100 && !Topic.isAboutAnyTopic(Cells.at(rows.get(0), column))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether actions or taxa are wanted, but the headers, which fit too, are those of projects. */
  private boolean isOfProjects(List<String> headers) {
    List<Header> all = Layout.nonBlankHeaders(headers);
    return (layout.required().contains(Column.ACTION) || layout.required().contains(Column.FEATURE))
        && Layout.hasName(all, Column.PROJECT, options)
        && (Layout.hasName(all, Column.SURVIVAL, options)
            || Layout.hasName(all, Column.EXTINCTION, options));
  }
}
