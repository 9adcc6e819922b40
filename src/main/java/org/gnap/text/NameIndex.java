package org.gnap.text;

import com.carrotsearch.hppc.ObjectIntHashMap;
import java.util.function.IntFunction;

/**
 * Finds a name among others: as spelt, or else by its {@link Names#key} if only one name has it, or
 * else as R respells it, with points for its blanks or with the quotes of a Newick label.
 */
public final class NameIndex {
  public static final int MISSING = -1;
  public static final int AMBIGUOUS = -2;

  private final int size;
  private final IntFunction<String> names;
  private final ObjectIntHashMap<String> exact;
  private final ObjectIntHashMap<String> byKey = new ObjectIntHashMap<>();

  /** Built on first use: the names by what R makes of them. */
  private final ObjectIntHashMap<String> byKeyInR = new ObjectIntHashMap<>();

  private boolean hasNamesFromR;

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
          hasNamesFromR |= mayBeFromR(names.apply(i));
        }
      }
    }
    found = byKey.getOrDefault(Names.key(name), MISSING);
    return found == MISSING && (hasNamesFromR || mayBeFromR(name)) ? findAsInR(name) : found;
  }

  private int findAsInR(String name) {
    if (byKeyInR.isEmpty()) {
      for (int i = 0; i < size; i++) {
        String key = keyInR(names.apply(i));
        byKeyInR.put(key, byKeyInR.containsKey(key) ? MISSING : i);
      }
    }
    int found = byKeyInR.getOrDefault(keyInR(name), MISSING);
    return found >= 0 && (mayBeFromR(name) || mayBeFromR(names.apply(found))) ? found : MISSING;
  }

  private static boolean isQuoted(String name) {
    return name.length() > 2 && name.startsWith("'") && name.endsWith("'");
  }

  /** read.csv puts an X before a header that starts with a digit. */
  private static boolean hasAddedX(String name) {
    return name.length() > 1 && name.charAt(0) == 'X' && Character.isDigit(name.charAt(1));
  }

  private static boolean mayBeFromR(String name) {
    return isQuoted(name)
        || ((name.indexOf('.') >= 0 || hasAddedX(name))
            && name.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '.' || c == '_'));
  }

  /** The key with a point for all but letters and digits, and without quotes or an added X. */
  private static String keyInR(String name) {
    String bare = isQuoted(name) ? name.substring(1, name.length() - 1).replace("''", "'") : name;
    StringBuilder key = new StringBuilder();
    Names.key(hasAddedX(bare) ? bare.substring(1) : bare)
        .codePoints()
        .forEach(c -> key.appendCodePoint(Character.isLetterOrDigit(c) ? c : '.'));
    return key.toString();
  }

  /** Returns " (near 'other')" if some name is a few edits away, and otherwise "". */
  public String suggestion(String name) {
    String key = Names.key(name);
    int fewestEdits = Math.min(4, 2 + key.length() / 8);
    String suggestion = "";
    for (int i = 0; i < Math.min(size, 200_000) && key.length() < 200; i++) {
      String other = names.apply(i);
      int edits =
          Math.abs(other.length() - key.length()) < fewestEdits
              ? NearestNames.edits(key, Names.key(other), fewestEdits)
              : fewestEdits;
      if (edits < Math.min(fewestEdits, key.length())) {
        fewestEdits = edits;
        suggestion = " (near " + Names.quote(other) + ")";
      }
    }
    return suggestion;
  }
}
