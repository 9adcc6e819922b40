package org.gnap.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.io.file.FileSettings;
import org.gnap.problem.InputException;
import org.gnap.text.NameIndex;
import org.gnap.text.Names;

/**
 * Picks the sheet of a workbook that holds a table: the one that the user names, or else the
 * visible one that fits best. Of equals, it is the first. Only the top of each sheet is read.
 */
final class SheetChoice {
  /**
   * A sheet that has the wanted header.
   *
   * @param score higher if its contents fit better
   * @param isNamedForIt whether its name says that it is this kind of table
   */
  private record Fit(Workbook.Sheet sheet, List<String> headers, int score, boolean isNamedForIt) {
    /** Between two versions of one table, a name such as "Old costs" decides nothing. */
    boolean beats(Fit other) {
      return score > other.score
          || (score == other.score
              && isNamedForIt
              && !other.isNamedForIt
              && !headers.equals(other.headers));
    }
  }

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
    List<Fit> fits = new ArrayList<>();
    for (Workbook.Sheet sheet : workbook.sheets) {
      fit(sheet).ifPresent(fits::add);
    }
    Optional<Fit> best =
        fits.stream()
            .filter(fit -> !fit.sheet().isHidden())
            .reduce((first, next) -> next.beats(first) ? next : first);
    Optional<Fit> hidden =
        fits.stream()
            .filter(
                fit ->
                    fit.sheet().isHidden()
                        && best.filter(seen -> seen.score() >= Math.min(fit.score(), 0)).isEmpty())
            .findFirst();
    if (hidden.isPresent()) {
      throw new InputException(
          workbook.file
              + ": the table seems to be on the sheet "
              + Names.quote(hidden.get().sheet().name())
              + ", which is hidden. If that is the one to read, give "
              + path(hidden.get()));
    }
    Fit chosen = best.orElseThrow(() -> search.failure(workbook.file.toString()));
    List<Fit> rivals =
        fits.stream()
            .filter(
                fit ->
                    !fit.sheet().equals(chosen.sheet())
                        && fit.score() >= chosen.score()
                        && (fit.sheet().isHidden() || !chosen.beats(fit)))
            .toList();
    refuseEstimates(chosen, rivals);
    List<Workbook.Sheet> others =
        workbook.sheets.stream().filter(sheet -> !sheet.equals(chosen.sheet())).toList();
    options
        .notes()
        .accept(
            "Reading "
                + workbook.nameOf(chosen.sheet())
                + (rivals.isEmpty()
                    ? ", which has the right columns, and not "
                        + Names.list(others, SheetChoice::describe)
                        + "."
                    : ", the first that has the right columns. So has "
                        + Names.list(rivals, fit -> describe(fit.sheet()))
                        + ". To read another, name it as in "
                        + path(rivals.get(0))
                        + "."));
    return chosen.sheet();
  }

  private static String describe(Workbook.Sheet sheet) {
    return Names.quote(sheet.name()) + (sheet.isHidden() ? " (hidden)" : "");
  }

  private String path(Fit fit) {
    return "'" + Names.printable(workbook.file + "#" + fit.sheet().name()) + "'";
  }

  private Workbook.Sheet named(String name) {
    List<String> names = workbook.sheets.stream().map(Workbook.Sheet::name).toList();
    int found = new NameIndex(names.size(), names::get).find(name);
    if (found < 0) {
      throw new InputException(
          workbook.file
              + ": has no sheet "
              + Names.quote(name)
              + ". It has "
              + Names.list(workbook.sheets, SheetChoice::describe));
    }
    return workbook.sheets.get(found);
  }

  private void refuseEstimates(Fit chosen, List<Fit> rivals) {
    if (Estimates.isBound(chosen.sheet().name())) {
      for (Fit rival : rivals) {
        if (Estimates.areVersions(chosen.sheet().name(), rival.sheet().name())) {
          throw new InputException(
              workbook.file
                  + ": the sheets "
                  + describe(chosen.sheet())
                  + ", "
                  + Names.list(rivals, fit -> describe(fit.sheet()))
                  + " seem to hold several estimates of one table. Name the one to read, as in "
                  + path(rival));
        }
      }
    }
  }

  private Optional<Fit> fit(Workbook.Sheet sheet) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    try (SheetXml xml = new SheetXml(workbook, sheet)) {
      for (Optional<SheetXml.Row> row = xml.next();
          row.isPresent() && rows.size() < 2 * HeaderSearch.ROWS;
          row = xml.next()) {
        if (!Cells.areEmpty(row.get().texts())) {
          rows.add(row.get().texts());
        }
      }
    }
    for (int row = 0; row < Math.min(rows.size(), HeaderSearch.ROWS); row++) {
      List<String> headers = search.stack(rows.subList(0, row), rows.get(row)).headers();
      if (search.isHeader(headers, workbook.nameOf(sheet))) {
        return Optional.of(
            new Fit(
                sheet,
                List.copyOf(headers),
                score(sheet, headers, rows.subList(row, rows.size())),
                isNamedForIt(sheet)));
      }
    }
    return Optional.empty();
  }

  private boolean isNamedForIt(Workbook.Sheet sheet) {
    String stems =
        switch (layout.shape()) {
          case GRID -> "surviv|persist|matri|project";
          case LISTS -> "part|combin|package";
          case PAIRS -> "name|synonym";
          case COLUMNS ->
              layout.required().contains(Column.ACTION)
                  ? "action|cost|strateg"
                  : layout.columns().contains(Column.COST)
                      ? "project|item"
                      : "tax|species|feature|group|weight";
        };
    return Pattern.compile(stems).matcher(Header.words(sheet.name())).find();
  }

  /** 0 for a sheet that has all the signs of the table, and less for each that it lacks. */
  private int score(Workbook.Sheet sheet, List<String> headers, List<List<String>> rows) {
    List<String> cells =
        rows.stream()
            .flatMap(List::stream)
            .filter(cell -> !cell.isEmpty())
            .map(Cells::trim)
            .toList();
    Predicate<String> isAction = layout.known(Column.ACTION);
    boolean hasActions = layout.known().containsKey(Column.ACTION);
    int lacksActions = hasActions && cells.stream().noneMatch(isAction) ? 4 : 0;
    return -switch (layout.shape()) {
      case PAIRS -> 0;
      case LISTS ->
          lacksActions
              + (rows.stream()
                      .anyMatch(
                          row ->
                              row.stream()
                                  .skip(1)
                                  .anyMatch(cell -> isQuantity(cell) && !isAction.test(cell)))
                  ? 4
                  : 0);
      case GRID ->
          lacksActions
              + (hasSurvivals(rows) ? 0 : 4)
              + (hasActions
                      && headers.stream()
                          .anyMatch(cell -> Topic.COST.isIn(cell, Topic.Strength.PLAIN))
                  ? 1
                  : 0)
              + (Topic.GAIN.isMentionedIn(sheet.name())
                      || Qualifiers.mentionsExtinction(sheet.name())
                  ? 1
                  : 0);
      case COLUMNS ->
          (layout.missingByName(headers, options).isEmpty() ? 0 : 2)
              + (isAnotherTable(headers) ? 4 : 0);
    };
  }

  private static boolean isQuantity(String cell) {
    return !Double.isNaN(Cells.roughly(cell)) && Cells.truth(cell).isEmpty();
  }

  /** Whether some column that is about nothing else has numbers of at most 100. */
  private static boolean hasSurvivals(List<List<String>> rows) {
    return rows.stream()
        .skip(1)
        .anyMatch(
            row ->
                IntStream.range(1, row.size())
                    .anyMatch(
                        column -> {
                          double number = Cells.roughly(row.get(column));
                          return number > 0
                              && number <= 100
                              && !Topic.isSubjectOf(Cells.at(rows.get(0), column));
                        }));
  }

  /** A table of projects has the columns of a table of actions or of taxa too, and more. */
  private boolean isAnotherTable(List<String> headers) {
    return Stream.of(Column.SURVIVAL, Column.EXTINCTION, Column.COST)
        .filter(
            column ->
                !layout.columns().contains(column)
                    && !layout.columns().contains(Column.ITEM)
                    && !layout.columns().contains(Column.PROJECT))
        .anyMatch(column -> Layout.hasName(Layout.filled(headers), column, options));
  }
}
