package org.gnap.text;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import org.gnap.number.Exact;

/** Writes CSV in which the user's text stays text when a spreadsheet opens it. */
public final class CsvWriter {
  private final Writer out;
  private boolean startsRow = true;

  /** Starts a table with the given header. */
  public CsvWriter(Writer out, String... headers) throws IOException {
    this.out = out;
    for (String header : headers) {
      text(header);
    }
    endRow();
  }

  /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
  public static String guard(String text) {
    return startsFormula(text) ? "'" + text : text;
  }

  /** The inverse of {@link #guard}. */
  public static String unguard(String text) {
    return text.startsWith("'") && startsFormula(text) ? text.substring(1) : text;
  }

  private static boolean startsFormula(String text) {
    int at = 0;
    while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) <= ' ')) {
      at++;
    }
    return at < text.length() && "=+-@".indexOf(text.charAt(at)) >= 0;
  }

  public CsvWriter text(String text) throws IOException {
    boolean plain = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      plain &= c >= ' ' && c != ',' && c != '"' && c != ';';
    }
    return number(plain ? guard(text) : '"' + guard(text).replace("\"", "\"\"") + '"');
  }

  public CsvWriter number(BigDecimal number) throws IOException {
    return number(number.toPlainString());
  }

  /** Writes an estimate, to 12 digits. */
  public CsvWriter number(double number) throws IOException {
    return number(Exact.stripZeros(new BigDecimal(number, new MathContext(12))));
  }

  /** Writes an estimate, or an empty cell. */
  public CsvWriter number(OptionalDouble number) throws IOException {
    return number.isPresent() ? number(number.getAsDouble()) : number("");
  }

  public CsvWriter number(long number) throws IOException {
    return number(Long.toString(number));
  }

  /** Writes a cell that the program has formatted, with no quotes and no guard. */
  public CsvWriter number(String number) throws IOException {
    if (!startsRow) {
      out.write(',');
    }
    out.write(number);
    startsRow = false;
    return this;
  }

  public void endRow() throws IOException {
    out.write('\n');
    startsRow = true;
  }
}
