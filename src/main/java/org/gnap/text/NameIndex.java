package org.gnap.text;

import com.carrotsearch.hppc.ObjectIntHashMap;
import java.util.function.IntFunction;

/**
 * Finds a name among others: as spelt, or else by its {@link Names#key} if only one name has it.
 */
public final class NameIndex {
  public static final int MISSING = -1;
  public static final int AMBIGUOUS = -2;

  private final int size;
  private final IntFunction<String> names;
  private final ObjectIntHashMap<String> exact;
  private final ObjectIntHashMap<String> byKey = new ObjectIntHashMap<>();

  public NameIndex(int size, IntFunction<String> names) {
    this.size = size;
    this.names = names;
    exact = new ObjectIntHashMap<>(size);
    for (int i = size - 1; i >= 0; i--) {
      exact.put(names.apply(i), i);
    }
  }

  /** The name's index, {@link #MISSING} or {@link #AMBIGUOUS}. */
  public int find(String name) {
    int found = exact.getOrDefault(name, MISSING);
    if (found >= 0) {
      return found;
    }
    if (byKey.isEmpty()) {
      for (int i = 0; i < size; i++) {
        if (exact.get(names.apply(i)) == i) {
          String key = Names.key(names.apply(i));
          byKey.put(key, byKey.containsKey(key) ? AMBIGUOUS : i);
        }
      }
    }
    return byKey.getOrDefault(Names.key(name), MISSING);
  }

  /** The words " (near 'other')" if some name is a few edits away, else nothing. */
  public String suggestion(String name) {
    String key = Names.key(name);
    int fewest = Math.min(4, 2 + key.length() / 8);
    String suggestion = "";
    for (int i = 0; i < Math.min(size, 200_000) && key.length() < 200; i++) {
      String other = names.apply(i);
      int edits =
          Math.abs(other.length() - key.length()) < fewest
              ? NearestNames.edits(key, Names.key(other), fewest)
              : fewest;
      if (edits < Math.min(fewest, key.length())) {
        fewest = edits;
        suggestion = " (near " + Names.quote(other) + ")";
      }
    }
    return suggestion;
  }
}
