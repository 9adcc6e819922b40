package org.gnap.text;

import org.gnap.problem.InputException;

/** The largest input that is read. Each limit is far above real use. */
public final class InputLimits {
  public static final int TAXA = 10_000_000;
  public static final int VERTICES = 40_000_000;
  public static final int ROWS = 50_000_000;
  public static final int COLUMNS = 200_000;

  /**
   * The empty cells that a workbook may leave between its filled ones, together with the cells that
   * merged ranges fill. They take time, but no room in the file.
   */
  public static final int SPANNED_CELLS = 100_000_000;

  public static final int SHEETS = 2000;

  /** The characters of one name or number. */
  public static final int TOKEN = 10_000;

  /** The characters of one line of a table, and of the comments and blanks between two tokens. */
  public static final int GAP = 50_000_000;

  /** Any file may unpack to this many bytes. */
  static final long FREELY_UNPACKED_BYTES = 16L << 20;

  /** A larger one may unpack to this multiple of its packed size. */
  static final int MAX_PACKING_RATIO = 100;

  private InputLimits() {}

  public static String exceeded(long limit, String noun) {
    return "more than " + Names.count(limit, noun, noun) + ", which is the limit";
  }

  public static void checkPacking(String file, long packed, long unpacked) {
    if (unpacked > FREELY_UNPACKED_BYTES && unpacked > MAX_PACKING_RATIO * packed) {
      throw new InputException(
          file
              + ": unpacks to more than "
              + MAX_PACKING_RATIO
              + " times its size, which is the limit. If it is meant to, unpack it first");
    }
  }
}
