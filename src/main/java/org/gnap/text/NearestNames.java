package org.gnap.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the name that is fewest edits from another, by Levenshtein distance between their keys. */
public final class NearestNames {
  /** Past so many pairs, a name is compared only with those that start or end most like it. */
  private static final long MOST_PAIRS = 4_000_000;

  private static final int LEAST_NEIGHBOURS = 8;
  private static final int MOST_COMPARED = 200;

  /** A name, and how many letters must be added, dropped or changed to reach it. */
  public record Near(String name, int edits) {}

  private record Entry(String key, int place) {}

  private final List<String> names;
  private final String[] keys;
  private final Entry[] byStart;
  private final Entry[] byEnd;
  private final int neighbours;

  /** Prepares for so many searches among the names. */
  public NearestNames(List<String> names, int searches) {
    this.names = names;
    keys = names.stream().map(NearestNames::key).toArray(String[]::new);
    byStart = sorted(keys);
    byEnd = sorted(Arrays.stream(keys).map(NearestNames::reversed).toArray(String[]::new));
    neighbours =
        (long) searches * names.size() <= MOST_PAIRS
            ? names.size()
            : (int) Math.max(LEAST_NEIGHBOURS, MOST_PAIRS / 4 / searches);
  }

  private static String key(String name) {
    String key = Names.key(name);
    return key.substring(0, Math.min(key.length(), MOST_COMPARED));
  }

  private static String reversed(String key) {
    return new StringBuilder(key).reverse().toString();
  }

  private static Entry[] sorted(String[] keys) {
    return IntStream.range(0, keys.length)
        .mapToObj(place -> new Entry(keys[place], place))
        .sorted(Comparator.comparing(Entry::key))
        .toArray(Entry[]::new);
  }

  /** The nearest name, unless there are none. */
  public Optional<Near> to(String name) {
    String key = key(name);
    IntStream places = around(byStart, key);
    Near nearest = null;
    for (int place :
        (neighbours < keys.length ? IntStream.concat(places, around(byEnd, reversed(key))) : places)
            .toArray()) {
      int limit = nearest == null ? Integer.MAX_VALUE : nearest.edits();
      int edits = edits(key, keys[place], limit);
      nearest = edits < limit ? new Near(names.get(place), edits) : nearest;
    }
    return Optional.ofNullable(nearest);
  }

  /** The places of the key's neighbours in a sorted list, from the closest outwards. */
  private IntStream around(Entry[] sorted, String key) {
    int found = Arrays.binarySearch(sorted, new Entry(key, 0), Comparator.comparing(Entry::key));
    int at = found < 0 ? -found - 1 : found;
    return IntStream.range(0, 2 * neighbours)
        .map(step -> step % 2 == 0 ? at + step / 2 : at - 1 - step / 2)
        .filter(i -> i >= 0 && i < sorted.length)
        .map(i -> sorted[i].place());
  }

  /** The edit distance, or the limit if it is no less. */
  public static int edits(String a, String b, int limit) {
    if (Math.abs(a.length() - b.length()) >= limit) {
      return limit;
    }
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      int least = row[0];
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
        least = Math.min(least, row[j]);
      }
      if (least >= limit) {
        return limit;
      }
    }
    return Math.min(limit, row[b.length()]);
  }
}
