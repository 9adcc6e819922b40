package org.gnap.io.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.io.table.cell.Cells;
import org.gnap.number.Exact;
import org.gnap.number.Rationals;
import org.gnap.problem.InputException;
import org.gnap.text.Figures;
import org.gnap.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a column of probabilities is in percent, where neither its header nor its cells
 * say so. It is if most of its numbers are above 1, and fewer than a quarter lie between 0 and 1.
 */
final class PercentageDetector {
  static final String ABOVE_ONE = "is above 1. A probability is written as 0.85 or as 85%";

  private final Table table;
  private final String title;
  private final BitSet knownScale = new BitSet();
  private @Nullable InputException firstAboveOne;
  private @Nullable InputException firstAboveHundred;
  private String firstAtMostOne = "";

  PercentageDetector(Table table, String title) {
    this.table = table;
    this.title = title;
  }

  void markScaleKnown(int row) {
    knownScale.set(row);
  }

  /** Records a number of at most 1. {@code isBare} says that nothing gives its scale. */
  void observeAtMostOne(String text, boolean isBare) {
    if (firstAtMostOne.isEmpty() && isBare && Cells.approximate(text) > 0) {
      firstAtMostOne = Names.quote(text) + " at line " + table.line();
    }
  }

  /** Records a number above 1, and keeps its fault in case the column is not in percent. */
  void observeAboveOne(String text, Function<String, InputException> fault) {
    firstAboveOne = firstAboveOne == null ? fault.apply(ABOVE_ONE) : firstAboveOne;
    if (firstAboveHundred == null
        && Cells.approximate(text) >= 100
        && Exact.compare(Cells.number(text).orElseThrow(), BigFraction.of(100)) > 0) {
      firstAboveHundred = fault.apply("is above 100%");
    }
  }

  /** Returns the column as fractions of 1, or throws if a number above 1 is no percentage. */
  Rationals resolve(Rationals read) {
    if (firstAboveOne == null) {
      return read;
    }
    int[] bare =
        IntStream.range(0, read.size())
            .filter(row -> !knownScale.get(row) && !read.isZero(row))
            .toArray();
    long above = Arrays.stream(bare).filter(read::exceedsOne).count();
    long shares = Arrays.stream(bare).filter(row -> read.get(row) < 1).count();
    // Numbers below 2 are likelier slips or ratios.
    if (2 * above <= bare.length
        || 4 * shares >= bare.length
        || Arrays.stream(bare).allMatch(row -> read.get(row) < 2)) {
      throw firstAboveOne;
    } else if (firstAboveHundred != null) {
      throw firstAboveHundred;
    }
    table.note(
        "has "
            + title
            + " values that are mostly above 1, so all are read as percentages."
            + (above == bare.length
                ? ""
                : " That includes %s of at most 1, such as %s."
                    .formatted(Figures.grouped(bare.length - above), firstAtMostOne)));
    Rationals hundredth = new Rationals.Builder().add(1, 2).build();
    Rationals.Builder mended = new Rationals.Builder();
    for (int row = 0; row < read.size(); row++) {
      if (knownScale.get(row)) {
        mended.add(read, row);
      } else {
        mended.addProduct(read, row, hundredth, 0);
      }
    }
    return mended.build();
  }
}
