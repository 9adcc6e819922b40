package org.gnap.dp;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.gnap.number.Multiples;
import org.gnap.search.Limits;

/**
 * The table F[v] of {@link SureByBudget} and {@link SureByValue}: for each index, the best score of
 * a plan that saves at least one taxon below v. Both index and score add up over subtrees. The
 * scores are all diversities, or all costs with a minus sign.
 */
final class SureTable {
  /** The score of an entry with no plan. Two of them can be added without overflow. */
  static final long NONE = -Multiples.MAX_TOTAL;

  private record TableEntry(SureTable table, int index) {}

  final long[] scores;
  private final int taxon;

  /** None for a taxon, one below an edge that shifts the indices, or two that were joined. */
  private final List<SureTable> parts;

  private long addedToIndices;
  private long addedToScores;

  private SureTable(long size, int taxon, List<SureTable> parts) {
    scores = new long[(int) size];
    this.taxon = taxon;
    this.parts = parts;
  }

  /** The table of one taxon, whose only plan has this index and score. */
  static SureTable leaf(int taxon, long index, long score) {
    SureTable table = new SureTable(index + 1, taxon, List.of());
    Arrays.setAll(table.scores, i -> i == index ? score : NONE);
    return table;
  }

  private long at(long index) {
    return index < scores.length ? scores[(int) Math.max(0, index)] : NONE;
  }

  /** Adds an edge's length to each score, in place. */
  SureTable addToScores(long length) {
    addedToScores += length;
    Arrays.setAll(scores, i -> scores[i] == NONE ? NONE : scores[i] + length);
    return this;
  }

  /** Returns the table with an edge's length added to each index, which means "at least". */
  SureTable shifted(long length, long maxIndex) {
    SureTable table =
        new SureTable(Math.min(maxIndex + 1, scores.length + length), -1, List.of(this));
    table.addedToIndices = length;
    Arrays.setAll(table.scores, i -> at(i - length));
    return table;
  }

  /** Joins two subtrees. The saved taxa are all in this one, all in the other, or in both. */
  SureTable join(SureTable other, long maxIndex, Limits limits) {
    int size = (int) Math.min(maxIndex + 1, scores.length + other.scores.length - 1L);
    SureTable table = new SureTable(size, -1, List.of(this, other));
    Arrays.setAll(table.scores, i -> Math.max(at(i), other.at(i)));
    for (int i = 0; i < scores.length; i++) {
      limits.check();
      long score = scores[i];
      int end = score == NONE ? 0 : Math.min(other.scores.length, size - i);
      for (int j = 0; j < end; j++) {
        table.scores[i + j] = Math.max(table.scores[i + j], score + other.scores[j]);
      }
    }
    // A positive score plus NONE is no plan. Mending that here keeps the inner loop free of tests.
    if (Arrays.stream(scores).anyMatch(score -> score > 0)) {
      Arrays.setAll(table.scores, i -> table.scores[i] < 0 ? NONE : table.scores[i]);
    }
    return table;
  }

  /** Returns the taxa that the plan at this index saves. */
  BitSet savedTaxa(int index) {
    BitSet saved = new BitSet();
    Deque<TableEntry> pending = new ArrayDeque<>(List.of(new TableEntry(this, index)));
    while (!pending.isEmpty()) {
      TableEntry next = pending.pop();
      if (next.table.parts.isEmpty()) {
        saved.set(next.table.taxon);
      } else {
        next.table.sourcesOf(next.index).forEach(pending::push);
      }
    }
    return saved;
  }

  /** Returns the entries of the parts that make up the entry at this index. */
  private List<TableEntry> sourcesOf(int index) {
    long score = scores[index] - addedToScores;
    int below = (int) Math.max(0, index - addedToIndices);
    for (SureTable part : parts) {
      if (part.at(below) == score) {
        return List.of(new TableEntry(part, below));
      }
    }
    int split =
        IntStream.rangeClosed(0, index)
            .filter(i -> parts.get(0).at(i) + parts.get(1).at(index - i) == score)
            .findFirst()
            .orElseThrow();
    return List.of(
        new TableEntry(parts.get(0), split), new TableEntry(parts.get(1), index - split));
  }
}
