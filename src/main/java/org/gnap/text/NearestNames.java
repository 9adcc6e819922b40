package org.gnap.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the name that is fewest edits from another, by Levenshtein distance between their keys. */
public final class NearestNames {
  /** With more pairs than this, a name is compared only with names that start or end like it. */
  private static final long MAX_PAIRS = 4_000_000;

  private static final int MIN_NEIGHBOURS = 8;
  private static final int MAX_KEY_LENGTH = 200;

  /** A name, and how many letters must be added, dropped or changed to reach it. */
  public record NearestName(String name, int edits) {}

  private record IndexedKey(String key, int index) {}

  private final List<String> names;
  private final String[] keys;
  private final IndexedKey[] byStart;
  private final IndexedKey[] byEnd;
  private final int neighbours;

  /** Indexes the names. The more {@code searches} are expected, the fewer names each compares. */
  public NearestNames(List<String> names, int searches) {
    this.names = names;
    keys = names.stream().map(NearestNames::key).toArray(String[]::new);
    byStart = sorted(keys);
    byEnd = sorted(Arrays.stream(keys).map(NearestNames::reversed).toArray(String[]::new));
    neighbours =
        (long) searches * names.size() <= MAX_PAIRS
            ? names.size()
            : (int) Math.max(MIN_NEIGHBOURS, MAX_PAIRS / 4 / searches);
  }

  private static String key(String name) {
    String key = Names.key(name);
    return key.substring(0, Math.min(key.length(), MAX_KEY_LENGTH));
  }

  private static String reversed(String key) {
    return new StringBuilder(key).reverse().toString();
  }

  private static IndexedKey[] sorted(String[] keys) {
    return IntStream.range(0, keys.length)
        .mapToObj(index -> new IndexedKey(keys[index], index))
        .sorted(Comparator.comparing(IndexedKey::key))
        .toArray(IndexedKey[]::new);
  }

  /** Returns the nearest name, or empty if there are no names. */
  public Optional<NearestName> to(String name) {
    String key = key(name);
    IntStream indices = around(byStart, key);
    NearestName nearest = null;
    for (int index :
        (neighbours < keys.length
                ? IntStream.concat(indices, around(byEnd, reversed(key)))
                : indices)
            .toArray()) {
      int limit = nearest == null ? Integer.MAX_VALUE : nearest.edits();
      int edits = edits(key, keys[index], limit);
      nearest = edits < limit ? new NearestName(names.get(index), edits) : nearest;
    }
    return Optional.ofNullable(nearest);
  }

  /** Returns the indices of the key's neighbours in sorted order, from the closest outwards. */
  private IntStream around(IndexedKey[] sorted, String key) {
    int found =
        Arrays.binarySearch(sorted, new IndexedKey(key, 0), Comparator.comparing(IndexedKey::key));
    int at = found < 0 ? -found - 1 : found;
    return IntStream.range(0, 2 * neighbours)
        .map(step -> step % 2 == 0 ? at + step / 2 : at - 1 - step / 2)
        .filter(i -> i >= 0 && i < sorted.length)
        .map(i -> sorted[i].index());
  }

  /** Returns the lesser of the edit distance and {@code limit}, in O(|a| |b|) time. */
  public static int edits(String a, String b, int limit) {
    if (Math.abs(a.length() - b.length()) >= limit) {
      return limit;
    }
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      int rowMinimum = row[0];
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
        rowMinimum = Math.min(rowMinimum, row[j]);
      }
      if (rowMinimum >= limit) {
        return limit;
      }
    }
    return Math.min(limit, row[b.length()]);
  }
}
