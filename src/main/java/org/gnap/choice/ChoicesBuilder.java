package org.gnap.choice;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.number.Rationals;
import org.gnap.problem.InputException;
import org.gnap.text.NameIndex;
import org.gnap.text.Names;

/** Collects rows one at a time, in any order, for the public builders and for the reductions. */
public final class ChoicesBuilder {
  private final Map<String, Integer> groups = new LinkedHashMap<>();
  private final LongArrayList counts = new LongArrayList();
  private final IntArrayList groupOfRow = new IntArrayList();
  private final List<String> rowNames = new ArrayList<>();
  private final Set<List<String>> seen = new HashSet<>();
  private final Rationals.Builder costs = new Rationals.Builder();
  private final Rationals.Builder benefits = new Rationals.Builder();

  private final GivenColumns rowColumns = new GivenColumns();
  private final Map<Integer, List<String>> needs = new HashMap<>();
  private final Map<String, BigFraction> actions = new LinkedHashMap<>();
  private final GivenColumns actionColumns = new GivenColumns();
  private boolean endsInAction;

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
    endsInAction = false;
    rowNames.add(row);
    costs.add(cost);
    benefits.add(benefit);
    return this;
  }

  public void action(String name, BigFraction cost) {
    if (cost.signum() < 0 || actions.putIfAbsent(name, cost) != null) {
      throw new InputException(
          "the action "
              + Names.quote(name)
              + (cost.signum() < 0 ? " has a negative cost" : " is given twice"));
    }
    endsInAction = true;
  }

  /** The last row needs these actions, which may be added later. */
  public void needs(List<String> names) {
    needs.computeIfAbsent(lastRow(), row -> new ArrayList<>()).addAll(names);
  }

  /** Gives the last row or action a text in a column of the caller's own. */
  public void column(String header, String text) {
    if (endsInAction) {
      actionColumns.put(header, actions.size() - 1, text);
    } else {
      rowColumns.put(header, lastRow(), text);
    }
  }

  /** The number of the row that was just added. */
  public int lastRow() {
    if (rowNames.isEmpty() || endsInAction) {
      throw new InputException("this must follow the project or item that it is for");
    }
    return rowNames.size() - 1;
  }

  public Choices build() {
    return arrange().choices();
  }

  /** A row's source is its number in the order of adding. */
  public Arrangement arrange() {
    String[] groupNames = groups.keySet().toArray(String[]::new);
    IntFunction<String> place =
        row ->
            Names.quote(rowNames.get(row)) + " of " + Names.quote(groupNames[groupOfRow.get(row)]);
    List<String> names = List.copyOf(actions.keySet());
    NameIndex index = new NameIndex(names.size(), names::get);
    int[][] needsOfRow = new int[needs.isEmpty() ? 0 : rowNames.size()][];
    Arrays.setAll(
        needsOfRow,
        row ->
            needs.getOrDefault(row, List.of()).stream()
                .mapToInt(
                    name -> {
                      if (index.find(name) < 0) {
                        throw new InputException(
                            place.apply(row)
                                + " needs "
                                + Names.quote(name)
                                + index.suggestion(name)
                                + ", which is no action");
                      }
                      return index.find(name);
                    })
                .distinct()
                .sorted()
                .toArray());
    Rationals.Builder ofActions = new Rationals.Builder();
    actions.values().forEach(ofActions::add);
    return Arrangement.of(
        groupNames,
        counts.toArray(),
        groupOfRow.toArray(),
        rowNames.toArray(String[]::new),
        costs.build().followedBy(ofActions.build()),
        benefits.build(),
        Details.NONE
            .withActions(
                new Actions(
                    names,
                    actionColumns.build(
                        "the actions",
                        names.size(),
                        action -> "the action " + Names.quote(names.get(action)))),
                needsOfRow)
            .plus(rowColumns.build("the rows", rowNames.size(), place)));
  }
}
