package org.gnap.choice;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gnap.number.Multiples;
import org.jspecify.annotations.Nullable;

/**
 * The chosen rows of an instance's {@link Choices}, group by group, each with how often it is
 * taken. In GNAP, entry i is the project of taxon i.
 */
public final class Plan {
  private static final long[] ALL_ONCE = {};

  private final int[] rows;
  private final long[] counts;

  private Plan(int[] rows, long[] counts) {
    this.rows = rows;
    this.counts = counts;
  }

  /** Takes each row once. The array is taken over. */
  public static Plan of(int[] rows) {
    return new Plan(rows, ALL_ONCE);
  }

  /** Takes each row as often as the count beside it says. The arrays are taken over. */
  public static Plan of(int[] rows, long[] counts) {
    return new Plan(rows, counts);
  }

  /** Takes row r {@code countOfRow[r]} times. */
  public static Plan ofCounts(long[] countOfRow) {
    IntArrayList rows = new IntArrayList();
    LongArrayList counts = new LongArrayList();
    for (int row = 0; row < countOfRow.length; row++) {
      if (countOfRow[row] != 0) {
        rows.add(row);
        counts.add(countOfRow[row]);
      }
    }
    return new Plan(rows.toArray(), counts.toArray());
  }

  /** How often it takes each of the instance's {@code allRows} rows. */
  public long[] countOfRow(int allRows) {
    long[] taken = new long[allRows];
    for (int entry = 0; entry < rows.length; entry++) {
      taken[rows[entry]] = count(entry);
    }
    return taken;
  }

  public int size() {
    return rows.length;
  }

  public int row(int entry) {
    return rows[entry];
  }

  public long count(int entry) {
    return counts.length == 0 ? 1 : counts[entry];
  }

  boolean takesEachOnce() {
    return counts.length == 0;
  }

  /**
   * The sum of a column over the plan. What a plan costs or is worth is for the evaluator to say.
   */
  public long total(Multiples column) {
    if (takesEachOnce()) {
      return column.sum(rows);
    }
    long total = 0;
    for (int entry = 0; entry < rows.length; entry++) {
      total = Math.addExact(total, Math.multiplyExact(column.get(rows[entry]), counts[entry]));
    }
    return total;
  }

  /** The same plan in the rows of another instance that has the same groups. Rows may merge. */
  public Plan map(IntUnaryOperator toRow) {
    int[] mapped = new int[rows.length];
    boolean merges = false;
    for (int entry = 0; entry < rows.length; entry++) {
      mapped[entry] = toRow.applyAsInt(rows[entry]);
      merges |= entry > 0 && mapped[entry] <= mapped[entry - 1];
    }
    if (!merges) {
      return new Plan(mapped, counts);
    }
    long[] countOfRow = new long[Arrays.stream(mapped).max().orElseThrow() + 1];
    IntStream.range(0, rows.length).forEach(entry -> countOfRow[mapped[entry]] += count(entry));
    return ofCounts(countOfRow);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Plan plan
        && Arrays.equals(rows, plan.rows)
        && (Arrays.equals(counts, plan.counts)
            || IntStream.range(0, size()).allMatch(entry -> count(entry) == plan.count(entry)));
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(rows);
  }

  @Override
  public String toString() {
    return Arrays.toString(rows);
  }
}
