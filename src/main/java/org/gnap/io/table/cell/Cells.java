package org.gnap.io.table.cell;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.text.Numbers;
import org.gnap.text.WrittenNumber;

/** Interprets the text of a cell: as missing, as a number, or as yes or no. */
public final class Cells {
  private static final Set<String> TICKS = Set.of("✓", "✔", "✔\ufe0f", "☑", "✅", "√", "●", "•");

  private Cells() {}

  /** Returns the row's cell without surrounding blanks, or "" if there is no such cell. */
  public static String at(List<String> row, int index) {
    return index < 0 || index >= row.size() ? "" : trim(row.get(index));
  }

  public static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isPadding(cell.charAt(from))) {
      from++;
    }
    while (to > from && isPadding(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || (c >= 0x80 && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B));
  }

  public static boolean areEmpty(List<String> row) {
    return row.stream().allMatch(cell -> trim(cell).isEmpty());
  }

  /** Whether the text is empty, a dash, NA or N/A. Excel's #N/A is a failed lookup instead. */
  public static boolean isMissing(String text) {
    return text.isEmpty()
        || (text.length() <= 3
            && (text.equals("NA") || text.equalsIgnoreCase("N/A") || isDash(text)));
  }

  private static boolean isDash(String text) {
    for (int i = 0; i < text.length(); i++) {
      if ("-–—−‐".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the cell's number quickly and approximately, or NaN if it holds none. */
  public static double approximate(String text) {
    boolean hasDigit = false;
    boolean isPlain = text.indexOf('.') == text.lastIndexOf('.');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      hasDigit |= c >= '0' && c <= '9';
      isPlain &= c == '.' || (c >= '0' && c <= '9');
    }
    if (!hasDigit) {
      return Double.NaN;
    }
    return isPlain
        ? Numbers.approximate(text)
        : number(text).map(BigFraction::doubleValue).orElse(Double.NaN);
  }

  public static boolean isNumber(String text) {
    return number(text).isPresent();
  }

  /** Parses a number in any of its written forms, with 85% as 0.85. */
  public static Optional<BigFraction> number(String text) {
    return Numbers.parse(text)
        .or(
            () ->
                WrittenNumber.parse(text)
                    .map(number -> number.value().divide(number.percent() ? 100 : 1)));
  }

  /** The cell as yes or no, if it is either. A blank is no. */
  public static Optional<Boolean> yesOrNo(String text) {
    return switch (isMissing(text) ? "no" : text.toLowerCase(Locale.ROOT)) {
      case "true", "t", "yes", "y", "x", "1", "1.0" -> Optional.of(true);
      case "false", "f", "no", "n", "0", "0.0", "✗", "✘", "❌", "☐", "○" -> Optional.of(false);
      default -> isTick(text) ? Optional.of(true) : Optional.empty();
    };
  }

  /** Whether the cell is yes, no or blank. */
  public static boolean isYesOrNo(String text) {
    return yesOrNo(text).isPresent();
  }

  /** Whether the cell says yes or no, and not by a blank or a digit. */
  public static boolean isYesOrNoInWords(String text) {
    return !isMissing(text) && !Character.isDigit(text.charAt(0)) && yesOrNo(text).isPresent();
  }

  public static boolean isTick(String text) {
    return TICKS.contains(text);
  }
}
