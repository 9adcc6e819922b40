package org.gnap.choice;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;

/**
 * The groups of some choices, sorted into types: those with the same costs and benefits. A method
 * that merges types treats the members of one as interchangeable.
 */
public final class Types {
  private final int[] typeOf;
  private final int[] start;
  private final int[] members;

  private Types(int[] typeOf, int types) {
    this.typeOf = typeOf;
    start = new int[types + 1];
    for (int type : typeOf) {
      start[type + 1]++;
    }
    for (int type = 0; type < types; type++) {
      start[type + 1] += start[type];
    }
    int[] next = start.clone();
    members = new int[typeOf.length];
    for (int group = 0; group < typeOf.length; group++) {
      members[next[typeOf[group]]++] = group;
    }
  }

  public interface Likeness {
    boolean test(int group, int other);
  }

  public static Types of(Choices choices) {
    return of(choices.groups(), group -> hash(choices, group), (a, b) -> alike(choices, a, b));
  }

  /** Types are numbered in the order of their first groups. Alike groups must hash alike. */
  public static Types of(int groups, IntToLongFunction hash, Likeness alike) {
    LongIntHashMap firstGroups = new LongIntHashMap();
    int[] typeOf = new int[groups];
    int types = 0;
    for (int group = 0; group < groups; group++) {
      long key = hash.applyAsLong(group);
      int known = firstGroups.getOrDefault(key, -1);
      while (known >= 0 && !alike.test(known, group)) {
        known = firstGroups.getOrDefault(++key, -1);
      }
      if (known < 0) {
        firstGroups.put(key, group);
      }
      typeOf[group] = known < 0 ? types++ : typeOf[known];
    }
    return new Types(typeOf, types);
  }

  private static long hash(Choices choices, int group) {
    long hash = 0;
    for (int row = choices.first(group); row < choices.end(group); row++) {
      hash =
          BitMixer.mix64(
              BitMixer.mix64(hash + choices.cost(row) + 1)
                  + Double.doubleToLongBits(choices.benefits().get(row)));
    }
    return hash;
  }

  private static boolean alike(Choices choices, int a, int b) {
    int shift = choices.first(b) - choices.first(a);
    if (choices.end(b) - choices.end(a) != shift) {
      return false;
    }
    for (int row = choices.first(a); row < choices.end(a); row++) {
      if (choices.cost(row) != choices.cost(row + shift)
          || choices.benefits().compare(row, row + shift) != 0) {
        return false;
      }
    }
    return true;
  }

  public int count() {
    return start.length - 1;
  }

  public int typeOf(int group) {
    return typeOf[group];
  }

  /** The number of groups of the type. */
  public int size(int type) {
    return start[type + 1] - start[type];
  }

  /** The type's i-th group. */
  public int member(int type, int i) {
    return members[start[type] + i];
  }

  /** The type's groups, in rising order. */
  public int[] members(int type) {
    return Arrays.copyOfRange(members, start[type], start[type + 1]);
  }

  /**
   * Shares out each type's rows among its groups, the last rows to the first groups, and returns
   * how often each row of each group is taken.
   *
   * @param merged type after type, how often each of its rows is taken. The array is used up
   * @param first each group's first row, and one past the last row for one past the last group
   */
  public long[] distribute(long[] merged, IntUnaryOperator first, IntToLongFunction copies) {
    long[] taken = new long[first.applyAsInt(typeOf.length)];
    for (int type = 0, offset = 0; type < count(); type++) {
      int rows = first.applyAsInt(member(type, 0) + 1) - first.applyAsInt(member(type, 0));
      int level = rows - 1;
      for (int group : members(type)) {
        for (long missing = copies.applyAsLong(group); missing > 0; ) {
          while (merged[offset + level] == 0) {
            level--;
          }
          long given = Math.min(missing, merged[offset + level]);
          merged[offset + level] -= given;
          taken[first.applyAsInt(group) + level] += given;
          missing -= given;
        }
      }
      offset += rows;
    }
    return taken;
  }
}
