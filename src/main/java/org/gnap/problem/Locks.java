package org.gnap.problem;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.gnap.choice.Choices;
import org.gnap.choice.LockedRows;
import org.gnap.choice.RowNames;
import org.gnap.text.NameIndex;
import org.gnap.text.Names;

/**
 * Many locks on one instance, taken in one step. Names are matched as in a table, and each refers
 * to the instance as it was given. Not for use by several threads at once.
 */
public final class Locks {
  private final Instance instance;
  private final Choices choices;
  private final NameIndex groups;
  private final NameIndex actions;
  private final LockedRows rows;
  private final BitSet forbidden = new BitSet();

  private Locks(Instance instance) {
    this.instance = instance;
    choices = instance.choices();
    groups = new NameIndex(choices.groups(), choices::groupName);
    actions = new NameIndex(choices.details().actions().count(), choices.details().actions()::name);
    rows = new LockedRows(choices);
  }

  /** Starts with no locks. */
  public static Locks on(Instance instance) {
    return new Locks(instance);
  }

  /** Whether a taxon or class has this name. */
  public boolean knows(String taxon) {
    return groups.find(taxon) >= 0;
  }

  /** As {@link Instance#lock}. */
  public Locks lock(String taxon, String project) {
    return take(taxon, project, rows::lock);
  }

  /** As {@link Instance#forbid}. */
  public Locks forbid(String taxon, String project) {
    return take(taxon, project, rows::forbid);
  }

  /** Has every plan pay for the action, even if nothing needs it. */
  public Locks lockAction(String action) {
    int found = find(action);
    if (forbidden.get(found)) {
      throw bothWays(action);
    }
    rows.lockAction(found);
    return this;
  }

  /** Rules out the action, and every project that needs it. */
  public Locks forbidAction(String action) {
    int found = find(action);
    if (rows.isLockedIn(found)) {
      throw bothWays(action);
    }
    forbidden.set(found);
    rows.forbidAction(found)
        .emptied()
        .ifPresent(
            group -> {
              throw new InputException(
                  "without %s, %s is left with no project to choose"
                      .formatted(Names.quote(action), Names.quote(choices.groupName(group))));
            });
    return this;
  }

  private static InputException bothWays(String action) {
    return new InputException(
        "the action " + Names.quote(action) + " is both locked in and ruled out");
  }

  private int find(String action) {
    int found = actions.find(action);
    if (found < 0) {
      throw new InputException(
          "there is no action " + Names.quote(action) + actions.suggestion(action));
    }
    return found;
  }

  private Locks take(String groupName, String rowName, IntConsumer action) {
    Terms terms = instance.terms();
    int group = groups.find(groupName);
    if (group < 0) {
      throw new InputException(
          "there is no " + terms.group() + " '" + groupName + "'" + groups.suggestion(groupName));
    }
    int row = RowNames.find(choices, group, rowName);
    if (row < 0) {
      List<String> names = choices.rowsOf(group).mapToObj(choices::rowName).toList();
      throw new InputException(
          "'"
              + groupName
              + "' has no "
              + terms.row()
              + " '"
              + rowName
              + (RowNames.find(instance.unlocked().choices(), group, rowName) < 0
                  ? "'"
                  : "' left by the locks")
              + "; it has "
              + Names.list(names));
    }
    action.accept(row);
    if (rows.empties(group)) {
      throw new InputException("'" + groupName + "' is left with no " + terms.row() + " to choose");
    }
    return this;
  }

  /** The instance with all the locks so far. */
  public Instance apply() {
    return instance.restrictedTo(rows.left());
  }
}
