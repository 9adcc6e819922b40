package org.gnap.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.io.file.FileSettings;
import org.gnap.io.table.Cells;
import org.gnap.io.table.Grid;
import org.gnap.io.table.Layout;
import org.gnap.number.Exact;
import org.gnap.problem.InputException;
import org.gnap.text.Figures;
import org.gnap.text.NameIndex;
import org.gnap.text.Names;

/**
 * The projects of a matrix that combine others, and the actions that each project then needs. A
 * combination is no action of its own, even if the table of actions lists it: it costs the sum of
 * its parts.
 */
final class Combinations {
  /** The share by which a combination's stated cost may miss that sum without a note. */
  private static final double COST_TOLERANCE = 1e-3;

  private record Part(String name, int row) {}

  private record Combination(String name, int column, List<Part> parts) {}

  private final Optional<Grid> grid;
  private final List<Combination> all = new ArrayList<>();
  private final NameIndex index;
  private final ActionTable listed;
  private final ActionTable single;
  private final Map<Integer, BitSet> resolved = new HashMap<>();

  /**
   * A project that lists only itself is no combination, and one that lists itself beside others is
   * only those.
   */
  Combinations(Optional<Path> file, ActionTable listed, FileSettings options) {
    this.listed = listed;
    grid = file.map(each -> Grid.read(each, Layout.LISTS, options));
    grid.ifPresent(this::read);
    index = new NameIndex(all.size(), i -> all.get(i).name());
    single = listed.with(listed.rows().stream().filter(row -> index.find(row.name()) < 0).toList());
    IntStream.range(0, all.size()).forEach(this::resolve);
  }

  private void read(Grid lists) {
    Set<String> headers = new HashSet<>();
    for (int column = 0; column < lists.columns(); column++) {
      String name = lists.text(0, column);
      if (column == 0 && Orientation.numbersTheRows(lists)) {
        continue;
      } else if (name.isEmpty() || !headers.add(Names.key(name))) {
        throw lists.fault(
            0,
            column,
            name.isEmpty()
                ? "a column of parts has no project above it"
                : Names.quote(name) + " has two columns");
      }
      List<Part> parts = new ArrayList<>();
      for (int row = 1; row < lists.rows(); row++) {
        String part = lists.text(row, column);
        if (!Cells.isMissing(part) && !Names.key(part).equals(Names.key(name))) {
          parts.add(new Part(part, row));
        }
      }
      if (!parts.isEmpty()) {
        all.add(new Combination(name, column, parts));
      }
    }
  }

  /** Finds the actions of a combination and of all that it holds, depth first. */
  private void resolve(int start) {
    List<Integer> path = new ArrayList<>(List.of(start));
    while (!path.isEmpty()) {
      Combination last = all.get(path.get(path.size() - 1));
      Optional<Part> open =
          last.parts().stream()
              .filter(
                  part ->
                      index.find(part.name()) >= 0
                          && !resolved.containsKey(index.find(part.name())))
              .findFirst();
      if (open.isEmpty()) {
        BitSet actions = new BitSet();
        for (Part part : last.parts()) {
          actions.or(
              needs(part.name())
                  .orElseThrow(
                      () ->
                          fault(
                              last,
                              part,
                              Names.quote(last.name())
                                  + " has the part "
                                  + listed.unknown(part.name()))));
        }
        resolved.put(path.remove(path.size() - 1), actions);
        continue;
      }
      int next = index.find(open.get().name());
      if (path.contains(next)) {
        throw fault(
            last,
            open.get(),
            "the parts form a cycle: "
                + Stream.concat(path.stream().skip(path.indexOf(next)), Stream.of(next))
                    .map(i -> Names.quote(all.get(i).name()))
                    .collect(Collectors.joining(" holds ")));
      }
      path.add(next);
    }
  }

  private InputException fault(Combination combination, Part part, String cause) {
    return grid.orElseThrow().fault(part.row(), combination.column(), cause);
  }

  /**
   * Refuses a combination that is none of the matrix's projects, and that nothing else names. Then
   * notes the costs that are off.
   */
  void requireAmong(List<String> projects, Path matrix) {
    NameIndex known = new NameIndex(projects.size(), projects::get);
    Set<Integer> held =
        all.stream()
            .flatMap(each -> each.parts().stream())
            .map(part -> index.find(part.name()))
            .collect(Collectors.toSet());
    for (int i = 0; i < all.size(); i++) {
      String name = all.get(i).name();
      if (known.find(name) < 0 && listed.find(name) < 0 && !held.contains(i)) {
        throw grid.orElseThrow()
            .fault(
                0,
                all.get(i).column(),
                Names.quote(name)
                    + known.suggestion(name)
                    + " is no project of "
                    + matrix
                    + ". Put each combination's name above a column, and its parts below");
      }
    }
    noteStatedCosts();
  }

  private void noteStatedCosts() {
    for (ActionTable.Row row : listed.rows()) {
      BigFraction sum =
          needs(row.name()).orElseThrow().stream()
              .mapToObj(action -> single.rows().get(action).cost())
              .reduce(BigFraction.ZERO, BigFraction::add);
      if (row.cost().subtract(sum).abs().doubleValue() > COST_TOLERANCE * sum.doubleValue()) {
        listed.note(
            "gives "
                + Names.quote(row.name())
                + " the cost "
                + Figures.grouped(Exact.decimal(row.cost()))
                + " at line "
                + row.line()
                + ", but its parts cost "
                + Figures.grouped(Exact.decimal(sum))
                + ". The sum of the parts is used.");
      }
    }
  }

  /** Whether the name is that of an action or a combination. */
  boolean knows(String name) {
    return index.find(name) >= 0 || single.find(name) >= 0;
  }

  /** The places in {@link #actions} of what a project of this name needs, if it is known. */
  Optional<BitSet> needs(String name) {
    if (index.find(name) >= 0) {
      return Optional.ofNullable(resolved.get(index.find(name)));
    }
    BitSet own = new BitSet();
    if (single.find(name) < 0) {
      return Optional.empty();
    }
    own.set(single.find(name));
    return Optional.of(own);
  }

  /** The actions that are no combination. The parts of one that is locked in are locked in. */
  ActionTable actions() {
    List<ActionTable.Row> rows = new ArrayList<>(single.rows());
    for (int combination = 0; combination < listed.rows().size(); combination++) {
      ActionTable.Row row = listed.rows().get(combination);
      for (int action :
          row.isLockedIn() ? needs(row.name()).orElseThrow().stream().toArray() : new int[0]) {
        ActionTable.Row part = rows.get(action);
        if (part.isLockedOut()) {
          throw listed.fault(
              combination,
              Names.quote(row.name())
                  + " is locked in, but its part "
                  + Names.quote(part.name())
                  + " is locked out");
        }
        rows.set(
            action,
            new ActionTable.Row(part.name(), part.cost(), true, false, part.line(), part.entry()));
      }
    }
    return single.with(rows);
  }

  /** Whether this is a combination that is locked out. Its parts are not. */
  boolean isLockedOut(String project) {
    return index.find(project) >= 0
        && listed.find(project) >= 0
        && listed.rows().get(listed.find(project)).isLockedOut();
  }
}
