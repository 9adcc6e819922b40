package org.gnap.choice;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The user's own columns of one table, and which of its entries belongs to each row or action.
 *
 * @param entries each row's or action's entry, or -1. The array is taken over
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Attributes(List<Attribute> columns, int[] entries) {
  public static final Attributes NONE = new Attributes(List.of(), new int[0]);

  /** The columns of {@code size} rows, where row i has entry i. */
  public static Attributes inOrder(List<Attribute> columns, int size) {
    return columns.isEmpty() ? NONE : new Attributes(columns, IntStream.range(0, size).toArray());
  }

  /** The entry of a row or action, or -1. */
  public int entry(int place) {
    return place < entries.length ? entries[place] : -1;
  }

  /** The text of a row or action, which may be empty. */
  public String text(Attribute column, int place) {
    return entry(place) < 0 ? "" : column.text(entry(place));
  }

  /** The columns for the rows or actions at the given places, in that order. */
  public Attributes select(int[] places) {
    return columns.isEmpty()
        ? NONE
        : new Attributes(columns, Arrays.stream(places).map(this::entry).toArray());
  }
}
