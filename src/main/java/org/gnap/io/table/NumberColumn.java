package org.gnap.io.table;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.io.table.cell.CellFormat;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.header.Column;
import org.gnap.number.Rationals;
import org.gnap.problem.InputException;
import org.gnap.text.Currencies;
import org.gnap.text.Figures;
import org.gnap.text.Names;
import org.gnap.text.Numbers;
import org.gnap.text.WrittenNumber;

/**
 * Collects the numbers of one column of a table. What a cell means can depend on the others, so
 * {@link DecimalMarkDetector} and {@link PercentageDetector} put the column right at its end.
 */
public final class NumberColumn {
  /** What a column holds, which sets the forms that its numbers may take. */
  public enum Measure {
    AMOUNT,
    RATIO,
    PROBABILITY,
    /** A column of the user's own, which may be any of the other kinds. */
    ANY
  }

  /** A negative number or a formula's amount that is closer to 0 than this is read as 0. */
  private static final double MAX_RESIDUE = 1e-9;

  private final Table table;
  private final int index;
  private final String title;
  private final Measure kind;
  private final boolean saysPercent;
  private final Rationals.Builder numbers = new Rationals.Builder();
  private final DecimalMarkDetector marks;
  private final PercentageDetector percentages;
  private String currency = "";
  private String shownScale = "";
  private boolean hasResidue;

  /** The first cell with k or M. */
  private String firstScaled = "";

  /** The first cell below 1,000 that has no k or M. */
  private String firstSmall = "";

  /** Where the header or the format says percent, the largest number with no sign of its own. */
  private double largestBare;

  public NumberColumn(Table table, Column column, Measure kind) {
    this(table, table.indexOf(column), column.title(), kind);
  }

  /** Reads the column at {@code index}. Messages call one of its numbers {@code title}. */
  NumberColumn(Table table, int index, String title, Measure kind) {
    this.table = table;
    this.index = index;
    this.title = title;
    this.kind = kind;
    saysPercent = kind == Measure.PROBABILITY && table.saysPercent(index);
    marks = new DecimalMarkDetector(table, title);
    percentages = new PercentageDetector(table, title);
  }

  boolean isBlank() {
    return Cells.isMissing(table.text(index));
  }

  /** Reads the cell of the table's current row, or adds {@code fallback} if the cell is blank. */
  public void readOr(long fallback) {
    if (isBlank()) {
      percentages.markScaleKnown(numbers.size());
      numbers.add(fallback, 0);
    } else {
      read();
    }
  }

  /** Reads the cell of the table's current row. */
  public void read() {
    String text = table.text(index);
    Optional<String> stored = table.rows.storedNumber(index);
    CellFormat format = table.rows.format(index);
    int row = numbers.size();
    int divisor = divisor(format);
    int decimals =
        divisor == 1 && !table.rows.isFormula(index) ? Numbers.addPlain(text, numbers) : -1;
    boolean isBare = divisor == 1 && !format.isPercent();
    if (decimals < 0) {
      isBare &= readWritten(stored.orElse(text), divisor);
    } else if (decimals > 0 && stored.isEmpty()) {
      // A number of the form 1.200 may have its thousands grouped by the point.
      boolean mayGroup =
          decimals == 3 && text.length() > 4 && text.length() < 8 && text.charAt(0) != '0';
      marks.observe(text, row, '.', mayGroup && kind != Measure.PROBABILITY, false);
    }
    if (kind == Measure.PROBABILITY) {
      checkProbability(text, row, isBare && !table.isVerbatim());
    } else {
      if (decimals >= 0
          && firstSmall.isEmpty()
          && text.length() < 8
          && isSmall(Numbers.approximate(text))) {
        firstSmall = text;
      }
      if (!format.currency().isEmpty() && !text.equals("0")) {
        checkCurrency(format.currency());
      }
      if (!text.equals("0") && stored.isPresent()) {
        checkShownScale(format.scale());
      }
    }
  }

  /** Refuses mixed scales. A format may show 250 as 250k, but the number is read as stored. */
  private void checkShownScale(String scale) {
    if (!scale.isEmpty() && shownScale.isEmpty()) {
      shownScale = scale;
      table.note(
          "shows %s after the numbers under %s, but they are taken as they are stored, not multiplied. Give the budget and any limits in the same unit."
              .formatted(Names.quote(scale), Names.quote(table.header(index))));
    } else if (!scale.isEmpty() && !scale.equals(shownScale)) {
      throw fault(
          "is shown with %s, and one above it with %s. Store all in one unit"
              .formatted(scale, shownScale));
    }
  }

  private static boolean isSmall(double amount) {
    return amount > 0 && amount < 1000;
  }

  private void checkProbability(String text, int row, boolean isBare) {
    if (!isBare) {
      percentages.markScaleKnown(row);
    }
    if (!numbers.lastExceedsOne()) {
      percentages.observeAtMostOne(text, isBare);
    } else if (isBare) {
      percentages.observeAboveOne(text, this::fault);
    } else {
      throw fault(PercentageDetector.ABOVE_ONE);
    }
  }

  /** What the current cell must be divided by, if it has no percent sign in its text. */
  private int divisor(CellFormat format) {
    return switch (format.kind()) {
      case PLAIN, DATE -> saysPercent ? 100 : 1;
      case PERCENT -> 1;
      case PERCENT_SIGN -> kind == Measure.PROBABILITY || kind == Measure.ANY ? 100 : 1;
    };
  }

  /** Adds a number in any written form. Returns whether it is a decimal with no percent sign. */
  private boolean readWritten(String text, int divisor) {
    if (text.isEmpty()) {
      throw table.fault("the " + title + " is missing");
    }
    BigFraction value;
    boolean isBare = false;
    if (text.indexOf('/') >= 0 && kind != Measure.AMOUNT) {
      value = Numbers.parse(text).orElseThrow(() -> fault("is not a number"));
    } else {
      WrittenNumber written =
          WrittenNumber.parse(text).orElseThrow(() -> fault("is not a decimal number"));
      checkUnits(written);
      isBare = !written.percent();
      value = written.value().divide(isBare ? divisor : 100);
      if (divisor > 1 && isBare && kind == Measure.PROBABILITY) {
        largestBare = Math.max(largestBare, written.value().doubleValue());
      }
      marks.observe(
          text,
          numbers.size(),
          written.mark(),
          written.doubtful() && kind != Measure.PROBABILITY,
          written.isGroupedMoney());
    }
    if (isResidue(value)) {
      value = BigFraction.ZERO;
    } else if (value.signum() < 0) {
      throw fault("is negative");
    }
    try {
      numbers.add(value);
    } catch (InputException outOfRange) {
      throw table.fault("the " + title + " " + outOfRange.getMessage());
    }
    return isBare;
  }

  private void checkUnits(WrittenNumber written) {
    boolean isMoney = !written.currency().isEmpty();
    boolean isAllowed =
        switch (kind) {
          case AMOUNT -> !written.percent() && (!written.mayBeMetres() || title.equals("cost"));
          case RATIO -> !isMoney && !written.mayBeMetres();
          case PROBABILITY -> !isMoney && written.scale().isEmpty();
          case ANY -> !written.mayBeMetres();
        };
    if (!isAllowed) {
      throw fault(
          written.mayBeMetres() && kind != Measure.PROBABILITY
              ? "could be in metres or in millions. Write the number out, or M for millions"
              : "has a unit that a " + title + " cannot have");
    }
    if (isMoney) {
      checkCurrency(written.currency());
      marks.observeMoney();
    }
    if (firstScaled.isEmpty() && !written.scale().isEmpty()) {
      firstScaled = table.text(index);
    } else if (firstSmall.isEmpty()
        && written.scale().isEmpty()
        && !written.doubtful()
        && isSmall(written.value().doubleValue())) {
      firstSmall = table.text(index);
    }
  }

  private void checkCurrency(String found) {
    if (!Currencies.agree(currency, found)) {
      throw fault(
          "is in %s, another currency than the %s above it"
              .formatted(Names.printable(found), Names.printable(currency)));
    }
    currency = found.length() > currency.length() ? found : currency;
  }

  private boolean isResidue(BigFraction value) {
    boolean isResidue =
        (value.signum() < 0
                || (value.signum() > 0 && kind == Measure.AMOUNT && table.rows.isFormula(index)))
            && Math.abs(value.doubleValue()) < MAX_RESIDUE
            && !table.isVerbatim();
    if (isResidue && !hasResidue) {
      hasResidue = true;
      table.note(
          "has the %s %s at line %s. That is what rounding leaves of 0, so it and any like it are read as 0."
              .formatted(title, Figures.rounded(value.doubleValue(), 2), table.line()));
    }
    return isResidue;
  }

  private InputException fault(String problem) {
    return table.fault("the " + title + " " + Names.quote(table.text(index)) + " " + problem);
  }

  /** Returns the column's numbers. Call it after the last row. */
  public Rationals finish() {
    if (largestBare > 0 && largestBare <= 1) {
      throw table.tableFault(
          (saysPercent ? "the header " : "the number format under ")
              + Names.quote(table.header(index))
              + " says percent, but no number is above 1. Take the percent out"
              + (saysPercent ? " of the header, or write it in the cells" : ""));
    }
    if (!firstScaled.isEmpty() && !firstSmall.isEmpty()) {
      table.note(
          "has the %s %s beside %s. A number with no k or M is taken as it stands."
              .formatted(title, Names.quote(firstSmall), Names.quote(firstScaled)));
    }
    return percentages.resolve(marks.resolve(numbers.build()));
  }
}
