package org.gnap.io.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Attribute;
import org.gnap.io.table.KeptCells.KeptCell;
import org.gnap.io.table.cell.CellFormat;
import org.gnap.io.table.cell.Rows;
import org.gnap.text.CsvWriter;
import org.gnap.text.Names;
import org.jspecify.annotations.Nullable;

/** A column of the user's own, whose cells are read as numbers when a rule first sums them. */
final class KeptColumn implements Attribute {
  private final String header;
  private final KeptCells.CellSequence cells;
  private final Rows file;
  private @Nullable List<Optional<BigFraction>> numbers;

  KeptColumn(
      String header,
      List<KeptCell> cells,
      IntToLongFunction lines,
      Rows file,
      Consumer<Table> decimalMarkHints) {
    this.header = header;
    this.cells =
        new KeptCells.CellSequence(
            cells.size(), cells::get, lines, entry -> header, file, decimalMarkHints);
    this.file = file;
    if (file.options.columns().isNamedByRule(header)) {
      cells.stream()
          .filter(cell -> cell.format().kind() == CellFormat.Display.DATE)
          .findFirst()
          .ifPresent(this::noteDates);
    }
  }

  private void noteDates(KeptCell example) {
    file.note(
        "has dates under %s. A filter matches them as written in %s."
            .formatted(Names.quote(header), Names.quote(example.text())));
  }

  @Override
  public String header() {
    return header;
  }

  @Override
  public String table() {
    return file.name;
  }

  @Override
  public String text(int entry) {
    return CsvWriter.unguard(cells.cell().apply(entry).checkedText());
  }

  @Override
  public String place(int entry) {
    return file.name + ", line " + cells.line().applyAsLong(entry);
  }

  @Override
  public synchronized List<Optional<BigFraction>> numbers() {
    if (numbers == null) {
      numbers = KeptCells.readSigned(cells);
    }
    return numbers;
  }

  @Override
  public boolean storesPercentPoints() {
    return IntStream.range(0, cells.size())
        .anyMatch(
            entry -> cells.cell().apply(entry).format().kind() == CellFormat.Display.PERCENT_SIGN);
  }
}
