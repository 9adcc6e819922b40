package org.gnap.io.matrix;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.io.projects.ActionTable;
import org.gnap.io.projects.NameLists;
import org.gnap.io.table.Locking;
import org.gnap.number.Exact;
import org.gnap.text.Figures;
import org.gnap.text.NameIndex;
import org.gnap.text.Names;

/**
 * The projects of a matrix that combine others, and the actions that each project then needs. A
 * combination is no action of its own, even if the table of actions lists it: it costs the sum of
 * its parts.
 */
final class Combinations {
  /** The share by which a stated cost may differ from the sum of the parts without a note. */
  private static final double COST_TOLERANCE = 1e-3;

  private final List<PartsTable.Combination> all;
  private final NameIndex index;
  private final ActionTable allActions;
  private final ActionTable basicActions;
  private final Map<Integer, BitSet> resolved = new HashMap<>();

  Combinations(List<PartsTable.Combination> all, ActionTable allActions) {
    this.all = all;
    this.allActions = allActions;
    index = new NameIndex(all.size(), i -> listedName(all.get(i).name()));
    basicActions =
        allActions.with(allActions.rows().stream().filter(row -> find(row.name()) < 0).toList());
    IntStream.range(0, all.size()).forEach(this::resolve);
  }

  /** Returns the table of actions' own name for a project that may be given by an alias. */
  private String listedName(String name) {
    return allActions.has(name) ? allActions.rows().get(allActions.find(name)).name() : name;
  }

  /** Returns the index of the named combination, or a negative number. */
  private int find(String name) {
    return all.isEmpty() ? NameIndex.MISSING : index.find(listedName(name));
  }

  /** Finds the actions of combination {@code start} and of those in it, depth first. */
  private void resolve(int start) {
    List<Integer> path = new ArrayList<>(List.of(start));
    while (!path.isEmpty()) {
      PartsTable.Combination last = all.get(path.get(path.size() - 1));
      Optional<PartsTable.NameCell> unresolved =
          last.parts().stream()
              .filter(part -> find(part.name()) >= 0 && !resolved.containsKey(find(part.name())))
              .findFirst();
      if (unresolved.isEmpty()) {
        BitSet actions = new BitSet();
        for (PartsTable.NameCell part : last.parts()) {
          Optional<BitSet> needs = needsOfOne(part.name());
          if (needs.isEmpty()) {
            throw part.fault(
                Names.quote(last.name())
                    + " has the part "
                    + allActions.describeUnknown(part.name()));
          }
          actions.or(needs.get());
        }
        resolved.put(path.remove(path.size() - 1), actions);
        continue;
      }
      int next = find(unresolved.get().name());
      if (path.contains(next)) {
        String cycle =
            Stream.concat(path.stream().skip(path.indexOf(next)), Stream.of(next))
                .map(i -> Names.quote(all.get(i).name()))
                .collect(Collectors.joining(" holds "));
        throw unresolved.get().fault("the parts form a cycle: " + cycle);
      }
      path.add(next);
    }
  }

  /**
   * Refuses a combination that is not in the matrix, not in the table of actions, and no part of
   * another. Then notes each stated cost that differs from the sum of its parts.
   */
  void requireAmong(List<String> projects, String matrix) {
    NameIndex known = new NameIndex(projects.size(), projects::get);
    Set<Integer> usedAsPart =
        all.stream()
            .flatMap(each -> each.parts().stream())
            .map(part -> find(part.name()))
            .collect(Collectors.toSet());
    for (int i = 0; i < all.size(); i++) {
      String name = all.get(i).name();
      if (known.find(name) < 0 && !allActions.has(name) && !usedAsPart.contains(i)) {
        throw all.get(i)
            .head()
            .fault(
                "%s%s is no project of %s. Put each combination's name above a column with its parts below, or give it a row under a header such as combination,parts"
                    .formatted(Names.quote(name), known.suggestion(name), matrix));
      }
    }
    allActions.rows().stream().filter(row -> find(row.name()) >= 0).forEach(this::noteStatedCost);
  }

  private void noteStatedCost(ActionTable.ActionRow row) {
    BigFraction sum = cost(needsOfOne(row.name()).orElseThrow().stream());
    if (differ(row.cost(), sum)) {
      allActions.note(
          "gives %s the cost %s at line %s, but its parts cost %s. The sum of the parts is used."
              .formatted(
                  Names.quote(row.name()),
                  Figures.grouped(Exact.decimal(row.cost())),
                  row.line(),
                  Figures.grouped(Exact.decimal(sum))));
    }
  }

  /** Whether a stated cost differs from a sum by more than {@link #COST_TOLERANCE}. */
  static boolean differ(BigFraction stated, BigFraction sum) {
    return stated.subtract(sum).abs().doubleValue() > COST_TOLERANCE * sum.doubleValue();
  }

  /** Returns the total cost of the given indices into {@link #actions}. */
  BigFraction cost(IntStream actions) {
    return actions
        .mapToObj(action -> basicActions.rows().get(action).cost())
        .reduce(BigFraction.ZERO, BigFraction::add);
  }

  private boolean knowsOne(String name) {
    return find(name) >= 0 || basicActions.has(name);
  }

  /** Whether the name is an action, a combination, or a list of them such as "Fence + Trap". */
  boolean knows(String name) {
    return NameLists.isKnown(name, this::knowsOne);
  }

  /** Returns the indices of the {@link #actions} that the named project needs, if it is known. */
  Optional<BitSet> needs(String name) {
    if (!knows(name)) {
      return Optional.empty();
    }
    BitSet actions = new BitSet();
    NameLists.split(name, this::knowsOne)
        .forEach(each -> actions.or(needsOfOne(each).orElseThrow()));
    return Optional.of(actions);
  }

  private Optional<BitSet> needsOfOne(String name) {
    if (find(name) >= 0) {
      return Optional.ofNullable(resolved.get(find(name)));
    } else if (!basicActions.has(name)) {
      return Optional.empty();
    }
    BitSet own = new BitSet();
    own.set(basicActions.find(name));
    return Optional.of(own);
  }

  /** Returns the actions that are no combination. Locking a combination in locks its parts in. */
  ActionTable actions() {
    List<ActionTable.ActionRow> rows = new ArrayList<>(basicActions.rows());
    for (int combination = 0; combination < allActions.rows().size(); combination++) {
      ActionTable.ActionRow row = allActions.rows().get(combination);
      if (row.lock() != Locking.IN) {
        continue;
      }
      for (int action : needsOfOne(row.name()).orElseThrow().stream().toArray()) {
        ActionTable.ActionRow part = rows.get(action);
        if (part.lock() == Locking.OUT) {
          throw allActions.fault(
              combination,
              Names.quote(row.name())
                  + " is locked in, but its part "
                  + Names.quote(part.name())
                  + " is locked out");
        }
        rows.set(action, part.with(part.cost(), Locking.IN));
      }
    }
    return basicActions.with(rows);
  }

  /** Whether the project is a locked-out combination. That does not lock its parts out. */
  boolean isLockedOut(String project) {
    return find(project) >= 0
        && allActions.has(project)
        && allActions.rows().get(allActions.find(project)).lock() == Locking.OUT;
  }
}
