package org.gnap.choice;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.number.Rationals;
import org.gnap.problem.InputException;

/** Collects rows one at a time, in any order, for the public builders and for the reductions. */
public final class ChoicesBuilder {
  private final Map<String, Integer> groups = new LinkedHashMap<>();
  private final LongArrayList counts = new LongArrayList();
  private final IntArrayList groupOfRow = new IntArrayList();
  private final List<String> rowNames = new ArrayList<>();
  private final Set<List<String>> seen = new HashSet<>();
  private final Rationals.Builder costs = new Rationals.Builder();
  private final Rationals.Builder benefits = new Rationals.Builder();

  /** Adds a row to a group of {@code count} identical copies. */
  public ChoicesBuilder add(
      String group, String row, BigFraction cost, BigFraction benefit, long count) {
    String place = "'" + row + "' of '" + group + "'";
    if (cost.signum() < 0 || benefit.signum() < 0) {
      throw new InputException(place + " has a negative number");
    }
    Integer known = groups.get(group);
    if (count < 1 || (known != null && counts.get(known) != count)) {
      throw new InputException(place + " needs a count of at least 1, the same in the whole class");
    }
    if (!seen.add(List.of(group, row))) {
      throw new InputException(place + " is given twice");
    }
    groupOfRow.add(known == null ? counts.size() : known);
    if (known == null) {
      groups.put(group, counts.size());
      counts.add(count);
    }
    rowNames.add(row);
    costs.add(cost);
    benefits.add(benefit);
    return this;
  }

  public Choices build() {
    return Arrangement.of(
            groups.keySet().toArray(String[]::new),
            counts.toArray(),
            groupOfRow.toArray(),
            rowNames.toArray(String[]::new),
            costs.build(),
            benefits.build())
        .choices();
  }
}
