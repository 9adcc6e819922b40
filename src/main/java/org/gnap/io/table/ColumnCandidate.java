package org.gnap.io.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.cell.RedList;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Header;
import org.gnap.io.table.header.Qualifiers;
import org.gnap.text.CsvWriter;
import org.gnap.text.Names;

/**
 * A header that might be the given {@link Column}.
 *
 * @param index the header's position in a row, from 0
 * @param sample the cells below the header in the table's first rows
 */
record ColumnCandidate(
    Column column, int index, Header header, Column.Fit fit, List<String> sample) {
  long filledCount() {
    return sample.stream().filter(text -> !Cells.isMissing(text)).count();
  }

  /** Whether most cells are what the column usually holds: numbers, or Red List categories. */
  boolean isPlausible() {
    return 2 * sample.stream().filter(text -> !Cells.isMissing(text) && isTypical(text)).count()
        > filledCount();
  }

  private boolean isTypical(String text) {
    if (column == Column.CATEGORY) {
      return RedList.isCategory(text);
    }
    boolean mayExceedOne =
        !isProbability() || header.saysPercent() || (fit.isUsable() && saysWithAction());
    return !column.holdsNumbers()
        || Cells.number(text)
            .filter(number -> mayExceedOne || number.doubleValue() <= 1)
            .isPresent();
  }

  boolean hasKnownName(Predicate<String> isKnown) {
    return sample.stream()
        .anyMatch(text -> !text.isEmpty() && isKnown.test(CsvWriter.unguard(text)));
  }

  boolean hasDistinctNames() {
    return sample.stream().filter(text -> !text.isEmpty()).distinct().count() == filledCount();
  }

  private boolean saysWithAction() {
    return Qualifiers.saysWithAction(header.words);
  }

  /** Whether the two columns' probabilities add up to about 1 in every row of the sample. */
  boolean complements(ColumnCandidate other) {
    return IntStream.range(0, sample.size())
        .allMatch(row -> Math.abs(numberAt(row) + other.numberAt(row) - 1) < 0.011);
  }

  private double numberAt(int row) {
    return Cells.number(sample.get(row)).map(BigFraction::doubleValue).orElse(Double.NaN);
  }

  /** Whether each cell of the sample is blank, or repeats the cell of {@code other} beside it. */
  boolean addsNothingTo(ColumnCandidate other) {
    return IntStream.range(0, sample.size())
        .allMatch(row -> addsNothing(sample.get(row), other.sample.get(row)));
  }

  boolean addsNothing(String text, String other) {
    return Cells.isMissing(text)
        || text.equals(other)
        || (column.holdsNumbers()
            && Cells.isNumber(text)
            && Cells.number(text).equals(Cells.number(other)))
        || (column == Column.CATEGORY
            ? RedList.key(text).equals(RedList.key(other))
            : Names.key(text).equals(Names.key(other)));
  }

  /** Whether the user might as well have meant {@code other}, whose header fits no better. */
  boolean isRivalledBy(ColumnCandidate other) {
    if (column.holdsNames()) {
      // An action may go by any of its names.
      return other.fit == fit && column != Column.ACTION;
    }
    if (isProbability() && saysWithAction() != other.saysWithAction()) {
      return other.fit != Column.Fit.NEAR || other.saysWithAction();
    }
    if (other.fit == fit || filledCount() == 0) {
      return true;
    }
    if (column == Column.CATEGORY && !isPlausible()) {
      return false;
    }
    if (column == Column.CATEGORY && other.filledCount() > filledCount()) {
      return true;
    }
    return switch (other.fit) {
      case NONE, CONTRARY -> false;
      case NEAR ->
          header.hasUnfamiliarQualifier()
              || (column == Column.COST
                  && fit == Column.Fit.VAGUE
                  && Qualifiers.isYearly(header.text()));
      case VAGUE -> column == Column.CATEGORY;
      case USUAL, QUALIFIED, STANDARD ->
          fit != Column.Fit.STANDARD || other.header.qualifier.isEmpty();
    };
  }

  boolean isProbability() {
    return column == Column.SURVIVAL || column == Column.EXTINCTION;
  }

  String quoted() {
    return Names.quote(header.text());
  }
}
