package org.gnap.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.choice.Attribute;
import org.gnap.choice.Attributes;
import org.gnap.choice.ListView;
import org.gnap.io.file.FileSettings;
import org.gnap.io.table.KeptCells.KeptCell;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.cell.Rows;
import org.gnap.io.table.header.Captions;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Header;
import org.gnap.io.table.header.Layout;
import org.gnap.number.Rationals;
import org.gnap.problem.InputException;
import org.gnap.text.CsvWriter;
import org.gnap.text.FileFaults;
import org.gnap.text.NameIndex;
import org.gnap.text.Names;

/**
 * A table that is read whole, as a matrix must be, since its headers are data too. Row 0 holds the
 * headers, and empty rows and columns are left out.
 */
public final class Grid {
  private static final Set<String> PROJECT_WORDS = Set.of("name", "project", "strategy");

  /** The cells as they are in the file. A row may end before the last column. */
  record FileCells(Rows file, List<List<KeptCell>> cells, List<Long> lines, List<String> titles) {}

  private final FileCells contents;

  /** For each column that is kept, its index in a row of the file. */
  private final int[] columns;

  private final boolean isTransposed;

  Grid(FileCells contents, int[] columns, boolean isTransposed) {
    this.contents = contents;
    this.columns = columns;
    this.isTransposed = isTransposed;
  }

  /** Reads a CSV, TSV or xlsx file. */
  public static Grid read(Path path, Layout layout, FileSettings options) {
    try (Rows rows = Table.openRows(path, layout, options)) {
      return new GridReader(rows, layout).read();
    } catch (IOException failure) {
      throw FileFaults.of(path, failure);
    }
  }

  /** Whether the header is one that stands above the names of projects. */
  public static boolean isAboutProjects(String header) {
    return PROJECT_WORDS.contains(Names.key(header));
  }

  /** Returns a view with rows and columns exchanged. */
  public Grid transposed() {
    return new Grid(contents, columns, !isTransposed);
  }

  /** Returns a view of the given columns, in that order. This grid must not be transposed. */
  public Grid withColumns(IntStream kept) {
    return new Grid(contents, kept.map(column -> columns[column]).toArray(), false);
  }

  public int rows() {
    return isTransposed ? columns.length : contents.cells().size();
  }

  public int columns() {
    return isTransposed ? contents.cells().size() : columns.length;
  }

  /** What a column of this grid is in the file: a "column" or a "row". */
  public String columnNoun() {
    return isTransposed ? "row" : "column";
  }

  private KeptCell cell(int row, int column) {
    List<KeptCell> inFile = contents.cells().get(isTransposed ? column : row);
    int index = columns[isTransposed ? row : column];
    return index < inFile.size() ? inFile.get(index) : KeptCell.EMPTY;
  }

  /** Returns the text of a cell that is used. Refuses an error or a formula with no result. */
  public String text(int row, int column) {
    return CsvWriter.unguard(cell(row, column).checkedText());
  }

  /** Returns a cell's text unchecked, for deciding whether the cell is used. */
  public String peek(int row, int column) {
    return CsvWriter.unguard(cell(row, column).text());
  }

  /** Whether the cell holds a number, or else an error or a formula without a result. */
  public boolean mayBeNumber(int row, int column) {
    return !Double.isNaN(roughly(row, column)) || !cell(row, column).hasText();
  }

  /** Returns the cell's approximate number, with 85% as 0.85, or NaN if it has none. */
  public double roughly(int row, int column) {
    return Cells.approximate(cell(row, column).text());
  }

  public Stream<String> peekBelowHeader(int column) {
    return IntStream.range(1, rows()).mapToObj(row -> peek(row, column));
  }

  /** Returns the columns after the first that pass the test. */
  public List<Integer> columnsWhere(IntPredicate test) {
    return IntStream.range(1, columns()).filter(test).boxed().toList();
  }

  /** Whether the user has said to pass over the column. */
  public boolean isIgnored(int column) {
    return options().columns().isIgnored(peek(0, column));
  }

  /** Returns the column's header and its cells in the given rows, all unchecked. */
  public SpareColumn column(int column, List<Integer> rows) {
    return new SpareColumn(
        column, peek(0, column), new ListView<>(rows.size(), i -> peek(rows.get(i), column)));
  }

  /** Returns a test of whether a text is a header, or a name in one of the first two columns. */
  public Predicate<String> nameLookup() {
    List<String> names =
        Stream.of(
                transposed().peekBelowHeader(0),
                peekBelowHeader(0),
                columns() < 2
                    ? Stream.<String>empty()
                    : peekBelowHeader(1).filter(text -> Double.isNaN(Cells.approximate(text))))
            .flatMap(each -> each)
            .filter(text -> !Cells.isMissing(text))
            .toList();
    NameIndex index = new NameIndex(names.size(), names::get);
    return text -> index.find(text) >= 0;
  }

  /** Whether the first column is R's row numbers. */
  public boolean hasRowNumbers() {
    return columns() > 1
        && isUnnamed(0)
        && peekBelowHeader(0).allMatch(text -> text.matches("\\d+"));
  }

  /** Whether the column has no header, or the one that R or pandas gives such a column. */
  public boolean isUnnamed(int column) {
    return Header.isUnnamed(peek(0, column));
  }

  /** Whether the column's header reads as a footnote. */
  public boolean isNote(int column) {
    return NonDataRows.isNote(peek(0, column));
  }

  /** Whether the user has named this column's header as that of {@code wanted}. */
  public boolean isChosen(int column, Column wanted) {
    return wanted.chosen(options()).isPresent()
        && wanted.isChosen(new Header(peek(0, column), ""), options());
  }

  /** Whether the column's header is a name for {@code wanted}, even if that is switched off. */
  public boolean isNamed(int column, Column wanted) {
    return wanted.fit(new Header(peek(0, column), "")).isUsable();
  }

  /** Whether the column's header describes a cost, as "Total cost" does. */
  public boolean describesCost(int column) {
    return Column.COST.isDescribedBy(new Header(peek(0, column), ""), options());
  }

  /** The texts that may say what the cells are: the corner, the titles and the sheet's name. */
  public List<String> captions() {
    return Stream.concat(Stream.of(peek(0, 0), contents.file().sheet()), contents.titles().stream())
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** Notes what the captions and the column's header say of the unit of costs. */
  public void noteUnitOfCosts(int column) {
    Stream.concat(captions().stream(), Stream.of(peek(0, column)))
        .forEach(text -> Captions.noteUnitOfCosts(contents.file(), text));
  }

  public long line(int row, int column) {
    return contents.lines().get(isTransposed ? column : row);
  }

  /**
   * Returns the numbers in the given rows and columns, column by column, with 0 for a blank. They
   * are read together, so they share a decimal mark, and all or none are percentages.
   *
   * @param title what messages call one of the numbers, such as "cost"
   */
  public Rationals numbers(
      List<Integer> rows, List<Integer> someColumns, String title, NumberColumn.Measure kind) {
    IntUnaryOperator row = i -> rows.get(i % rows.size());
    IntUnaryOperator column = i -> someColumns.get(i / rows.size());
    var cells =
        new KeptCells.CellSequence(
            rows.size() * someColumns.size(),
            i -> cell(row.applyAsInt(i), column.applyAsInt(i)),
            i -> line(row.applyAsInt(i), column.applyAsInt(i)),
            i -> isTransposed ? peek(row.applyAsInt(i), 0) : peek(0, column.applyAsInt(i)),
            contents.file(),
            kind == NumberColumn.Measure.PROBABILITY ? table -> {} : this::reportDecimalMarks);
    return KeptCells.read(cells, title, kind);
  }

  /** Tells the table of the file's decimal mark, as shown by survivals such as 0.5 or 0,5. */
  private void reportDecimalMarks(Table table) {
    contents.cells().stream()
        .flatMap(List::stream)
        .map(KeptCell::number)
        .forEach(
            number -> {
              table.sawDecimalPoint |= number.startsWith("0.");
              table.sawDecimalComma |= number.startsWith("0,");
            });
  }

  /** Returns the columns for rules to name. An entry is an index into {@code rows}. */
  public Attributes attributes(List<Integer> rows, List<Integer> someColumns) {
    return Attributes.inOrder(
        someColumns.stream()
            .<Attribute>map(
                column ->
                    new KeptColumn(
                        peek(0, column),
                        new ListView<>(rows.size(), entry -> cell(rows.get(entry), column)),
                        entry -> line(rows.get(entry), column),
                        contents.file(),
                        this::reportDecimalMarks))
            .toList(),
        rows.size());
  }

  public FileSettings options() {
    return contents.file().options;
  }

  public InputException fault(int row, int column, String cause) {
    return contents.file().faultAt(line(row, column), cause);
  }

  public String name() {
    return contents.file().name;
  }

  public void note(String remark) {
    contents.file().note(remark);
  }
}
