package org.gnap.problem;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Collects locked and forbidden rows by name, and takes them into an instance in one step. */
@Internal
public final class Locks {
  private final Instance instance;
  private final Choices choices;
  private final NameIndex groups;
  private final BitSet removed = new BitSet();

  public Locks(Instance instance) {
    this.instance = instance;
    choices = instance.choices();
    groups = new NameIndex(choices.groups(), choices::groupName);
  }

  /** Whether a taxon or class has this name. */
  public boolean knows(String group) {
    return groups.find(group) >= 0;
  }

  public Locks lock(String group, String row) {
    return remove(group, row, false);
  }

  public Locks forbid(String group, String row) {
    return remove(group, row, true);
  }

  private Locks remove(String groupName, String rowName, boolean named) {
    int group = groups.find(groupName);
    if (group < 0) {
      throw new InputException(
          "there is no "
              + Terms.of(instance).group()
              + " '"
              + groupName
              + "'"
              + groups.suggestion(groupName));
    }
    int from = choices.first(group);
    int to = choices.first(group + 1);
    int found = NameIndex.findRow(choices, group, rowName);
    if (found < 0) {
      List<String> names = IntStream.range(from, to).mapToObj(choices::rowName).toList();
      throw new InputException(
          "'"
              + groupName
              + "' has no "
              + Terms.of(instance).row()
              + " '"
              + rowName
              + "'; it has "
              + Names.list(names));
    }
    for (int row = from; row < to; row++) {
      if (choices.rowName(row).equals(choices.rowName(found)) == named) {
        removed.set(row);
      }
    }
    if (removed.nextClearBit(from) >= to) {
      throw new InputException(
          "'" + groupName + "' is left with no " + Terms.of(instance).row() + " to choose");
    }
    return this;
  }

  public Instance apply() {
    return instance.filter(row -> !removed.get(row));
  }
}
