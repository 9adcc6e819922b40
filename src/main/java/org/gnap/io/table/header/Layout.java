package org.gnap.io.table.header;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gnap.io.file.FileSettings;

/**
 * The columns and the shape that a kind of table has.
 *
 * @param required columns that must be there, unless others stand in for them
 * @param optional columns that are read if they are there
 * @param known for some columns, whether a name is one that the other files have
 * @param otherTables the names of tables that have been read as something else
 */
public record Layout(
    List<Column> required,
    List<Column> optional,
    Map<Column, Predicate<String>> known,
    Set<String> otherTables,
    Shape shape) {
  /** What a row must have to be the header. */
  public enum Shape {
    /** The required columns. */
    COLUMNS,
    /** Two names. */
    PAIRS,
    /** Two different names, or one after an empty corner. */
    GRID,
    /** One name. */
    LISTS
  }

  /** A name for each row and each column. */
  public static final Layout GRID =
      new Layout(List.of(), List.of(), Map.of(), Set.of(), Shape.GRID);

  /** Lists of names, down the columns or along the rows. */
  public static final Layout LISTS =
      new Layout(List.of(), List.of(), Map.of(), Set.of(), Shape.LISTS);

  /** Two names a row, with no need of a header. The first row of two names stands in for one. */
  public static final Layout PAIRS =
      new Layout(List.of(), List.of(), Map.of(), Set.of(), Shape.PAIRS);

  public Layout(List<Column> required, List<Column> optional) {
    this(required, optional, Map.of(), Set.of(), Shape.COLUMNS);
  }

  /** Returns a copy that knows the column's names in other files, to decide between headers. */
  public Layout withKnownNames(Column column, Predicate<String> isKnown) {
    Map<Column, Predicate<String>> more = new HashMap<>(known);
    more.put(column, isKnown);
    return new Layout(required, optional, Map.copyOf(more), otherTables, shape);
  }

  /** Returns a copy for which the sheets named in {@code tables} are chosen last. */
  public Layout withOtherTables(Stream<String> tables) {
    return new Layout(required, optional, known, tables.collect(Collectors.toSet()), shape);
  }

  public Predicate<String> known(Column column) {
    return known.getOrDefault(column, name -> false);
  }

  public List<Column> columns() {
    return Stream.concat(required.stream(), optional.stream()).toList();
  }

  /** The required columns that no header has the name of. Extinction counts as survival. */
  public List<Column> missingByName(List<String> cells, FileSettings options) {
    List<Header> headers = nonBlankHeaders(cells);
    return required.stream()
        .filter(column -> !hasName(headers, column, options))
        .filter(
            column -> column != Column.SURVIVAL || !hasName(headers, Column.EXTINCTION, options))
        .toList();
  }

  /** The required columns that the headers lack, and that nothing stands in for. */
  public List<Column> missing(List<String> cells, FileSettings options) {
    return missingByName(cells, options).stream()
        .filter(column -> !hasStandIn(nonBlankHeaders(cells), column, options))
        .toList();
  }

  private boolean hasStandIn(List<Header> headers, Column column, FileSettings options) {
    Predicate<Header> standsIn =
        switch (column) {
          case SURVIVAL -> header -> Column.EXTINCTION.isDescribedBy(header, options);
          case COST -> header -> !column.isOff(options) && mayBeCostAddend(header, options);
          // A table with one row for each taxon need not name its projects.
          case PROJECT ->
              header ->
                  optional.contains(Column.BASELINE)
                      && Column.BASELINE.fit(header, options).isUsable();
          default -> header -> false;
        };
    return headers.stream().anyMatch(standsIn.or(header -> column.isDescribedBy(header, options)));
  }

  public static List<Header> nonBlankHeaders(List<String> cells) {
    return Header.allOf(cells.stream().filter(cell -> !cell.isBlank()).toList());
  }

  public static boolean hasName(List<Header> headers, Column column, FileSettings options) {
    return headers.stream().anyMatch(header -> column.fit(header, options).namesColumn());
  }

  /** Whether a column could be one of several that add up to the cost, such as a year's. */
  private static boolean mayBeCostAddend(Header header, FileSettings options) {
    return Qualifiers.isPeriod(header.outside) || options.columns().isNamedByRule(header.text());
  }
}
