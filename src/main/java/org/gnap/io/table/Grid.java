package org.gnap.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.choice.Attribute;
import org.gnap.choice.Attributes;
import org.gnap.choice.ListView;
import org.gnap.io.file.FileSettings;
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
 * A table that is read whole, since its headers are data too. Row 0 holds them, and empty rows and
 * columns are left out.
 */
public final class Grid {
  private static final Set<String> PROJECT_WORDS = Set.of("name", "project", "strategy");

  /** The cells as they are in the file. A row may end before the last column. */
  record FileCells(
      Rows file,
      FileSettings options,
      List<List<KeptCells.KeptCell>> cells,
      List<Long> lines,
      List<String> titles) {}

  private final FileCells contents;

  /** Each column's place in the cells of a row. */
  private final int[] columns;

  private final boolean isTransposed;

  Grid(FileCells contents, int[] columns, boolean isTransposed) {
    this.contents = contents;
    this.columns = columns;
    this.isTransposed = isTransposed;
  }

  /** Reads a CSV, TSV or xlsx file. */
  public static Grid read(Path path, Layout layout, FileSettings options) {
    try (Rows rows = Table.rows(path, layout, options)) {
      return new GridReader(rows, layout, options).read();
    } catch (IOException failure) {
      throw FileFaults.of(path, failure);
    }
  }

  /** Whether the header is one that stands above the names of projects. */
  public static boolean isAboutProjects(String header) {
    return PROJECT_WORDS.contains(Names.key(header));
  }

  /** The same cells with rows for columns. */
  public Grid turned() {
    return new Grid(contents, columns, !isTransposed);
  }

  /** The given columns, in that order. The caller guarantees that this is not turned. */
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

  private KeptCells.KeptCell cell(int row, int column) {
    List<KeptCells.KeptCell> inFile = contents.cells().get(isTransposed ? column : row);
    int place = columns[isTransposed ? row : column];
    return place < inFile.size() ? inFile.get(place) : KeptCells.KeptCell.EMPTY;
  }

  /** A cell that is used, which must hold no error and no formula without a result. */
  public String text(int row, int column) {
    return CsvWriter.unguard(cell(row, column).checkedText());
  }

  /** A cell that is only looked at, to decide whether it is used. */
  public String peek(int row, int column) {
    return CsvWriter.unguard(cell(row, column).text());
  }

  /** Whether the cell holds a number, or else an error or a formula without a result. */
  public boolean mayBeNumber(int row, int column) {
    return !Double.isNaN(roughly(row, column)) || !cell(row, column).hasText();
  }

  /** About the cell's number, with a percentage as a share, or NaN if it has none. */
  public double roughly(int row, int column) {
    return Cells.approximate(cell(row, column).text());
  }

  /** A look at the column's texts below its header. */
  public Stream<String> below(int column) {
    return IntStream.range(1, rows()).mapToObj(row -> peek(row, column));
  }

  /** A look at the column's header, and at its cells in the given rows. */
  public SpareColumn column(int column, List<Integer> rows) {
    return new SpareColumn(
        column, peek(0, column), new ListView<>(rows.size(), i -> peek(rows.get(i), column)));
  }

  /** Whether a text is one of the headers, or stands in one of the first columns. */
  public Predicate<String> hasName() {
    List<String> names =
        Stream.of(
                turned().below(0),
                below(0),
                columns() < 2
                    ? Stream.<String>empty()
                    : below(1).filter(text -> Double.isNaN(Cells.approximate(text))))
            .flatMap(each -> each)
            .filter(text -> !Cells.isMissing(text))
            .toList();
    NameIndex index = new NameIndex(names.size(), names::get);
    return text -> index.find(text) >= 0;
  }

  /** Whether the first column is R's row numbers. */
  public boolean numbersItsRows() {
    return columns() > 1 && isUnnamed(0) && below(0).allMatch(text -> text.matches("\\d+"));
  }

  /** Whether the column has no header, or the one that R or pandas gives such a column. */
  public boolean isUnnamed(int column) {
    return Header.isUnnamed(peek(0, column));
  }

  /** Whether the column's header reads as a footnote. */
  public boolean isNote(int column) {
    return NonDataRows.isNote(peek(0, column));
  }

  /** Whether the user has made the column the given one. */
  public boolean isChosen(int column, Column wanted) {
    return wanted.chosen(options()).isPresent()
        && wanted.isChosen(new Header(peek(0, column), ""), options());
  }

  /** Whether the column's header is a name for the given one, even if that is switched off. */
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
        .forEach(text -> Captions.noteUnitOfCosts(contents.file(), text, options()));
  }

  public long line(int row, int column) {
    return contents.lines().get(isTransposed ? column : row);
  }

  /**
   * The numbers in these rows of these columns, column by column, with 0 for a blank. They are read
   * as one, so they share a decimal mark and are all percentages or none.
   *
   * @param title what messages call one
   */
  public Rationals numbers(
      List<Integer> rows, List<Integer> someColumns, String title, NumberColumn.Kind kind) {
    IntUnaryOperator row = i -> rows.get(i % rows.size());
    IntUnaryOperator column = i -> someColumns.get(i / rows.size());
    return KeptCells.read(
        new KeptCells.CellSequence(
            rows.size() * someColumns.size(),
            i -> cell(row.applyAsInt(i), column.applyAsInt(i)),
            i -> line(row.applyAsInt(i), column.applyAsInt(i)),
            i ->
                "under "
                    + Names.quote(
                        isTransposed ? peek(row.applyAsInt(i), 0) : peek(0, column.applyAsInt(i)))),
        title,
        kind,
        contents.file(),
        options(),
        kind == NumberColumn.Kind.PROBABILITY ? table -> {} : this::reportDecimalMarks);
  }

  /** A survival such as 0.5 shows the file's decimal mark. */
  private void reportDecimalMarks(Table table) {
    contents.cells().stream()
        .flatMap(List::stream)
        .map(KeptCells.KeptCell::number)
        .forEach(
            number -> {
              table.sawPoint |= number.startsWith("0.");
              table.sawComma |= number.startsWith("0,");
            });
  }

  /** These columns as the user's own, for rules to name. An entry is a place among the rows. */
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
                        options(),
                        this::reportDecimalMarks))
            .toList(),
        rows.size());
  }

  public FileSettings options() {
    return contents.options();
  }

  public InputException fault(int row, int column, String cause) {
    return contents.file().faultAt(line(row, column), cause);
  }

  public String name() {
    return contents.file().name();
  }

  public void note(String remark) {
    options().notes().accept(name() + " " + remark);
  }
}
