package org.gnap.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.choice.ListView;
import org.gnap.io.file.FileSettings;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.cell.Rows;
import org.gnap.io.table.header.Captions;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Header;
import org.gnap.io.table.header.Layout;
import org.gnap.io.table.header.Qualifiers;
import org.gnap.io.table.header.Topic;
import org.gnap.problem.InputException;
import org.gnap.text.Names;

/**
 * Decides which header is which {@link Column}. Where several could, the table's first rows decide:
 * a column that is blank, or repeats another, or holds the wrong kind of thing, is no rival. Where
 * rivals remain, or a header's brackets say that it is something else, the table is refused.
 */
final class ColumnChoice {
  /** A rival that was passed over because it had nothing to add in the first rows. */
  private record WatchedRival(ColumnCandidate chosen, ColumnCandidate rival) {}

  private final Rows rows;
  private final List<Header> headers;
  private final List<List<String>> sample;
  private final Layout layout;
  private final FileSettings options;
  private final Map<Column, Integer> indices = new EnumMap<>(Column.class);
  private final List<WatchedRival> watched = new ArrayList<>();

  /** The indices of the columns that a note has already reported as unused. */
  private final BitSet noted = new BitSet();

  ColumnChoice(Rows rows, UnitRow units, Layout layout) {
    this.rows = rows;
    this.layout = layout;
    options = rows.options;
    headers = units.headers();
    sample = rows.sample().subList(units.exists() ? 1 : 0, rows.sample().size());
    if (layout.optional().contains(Column.BASELINE)) {
      chooseBaseline();
    }
    for (Column column : layout.columns()) {
      if (column != Column.EXTINCTION && column != Column.BASELINE) {
        choose(column == Column.SURVIVAL ? survivalOrExtinction() : column);
      }
    }
  }

  /**
   * Takes a survival without action as the baseline, but only beside another survival or an
   * extinction. Alone, it is later refused as contrary.
   */
  private void chooseBaseline() {
    List<ColumnCandidate> baselines =
        candidates(Column.BASELINE).stream()
            .filter(each -> isChosen(each) || each.isPlausible())
            .toList();
    if (baselines.size() == 1) {
      indices.put(Column.BASELINE, baselines.get(0).index());
      if (bestCandidate(Column.SURVIVAL)
          .or(() -> bestCandidate(Column.EXTINCTION))
          .filter(other -> isBaselineOf(baselines.get(0), other))
          .isEmpty()) {
        indices.remove(Column.BASELINE);
      }
    }
  }

  /** A bare "Baseline" may be a flag, a year or a count, so its header or cells must say more. */
  private boolean isBaselineOf(ColumnCandidate baseline, ColumnCandidate funded) {
    String header = baseline.header().text();
    return isChosen(baseline)
        || (!options.columns().isNamedByRule(header)
            && !Topic.isAboutAnyTopic(header)
            && (Qualifiers.mentionsSurvival(header)
                || Qualifiers.mentionsExtinction(header)
                || Qualifiers.saysWithAction(funded.header().words)
                || baseline.sample().stream()
                    .mapToDouble(Cells::approximate)
                    .anyMatch(number -> number > 0 && number < 1)));
  }

  /** Returns the column's index in a row, or -1 if the table lacks it. */
  int indexOf(Column column) {
    Integer index = indices.get(column);
    return index == null ? -1 : index;
  }

  Header header(int index) {
    return headers.get(index);
  }

  List<Header> headers() {
    return headers;
  }

  boolean isNoted(int index) {
    return noted.get(index);
  }

  /** Returns the table's header for the title of each column that is read. */
  Map<String, String> roles() {
    Map<String, String> roles = new LinkedHashMap<>();
    indices.forEach((column, index) -> roles.put(column.title(), header(index).text()));
    return roles;
  }

  /**
   * Returns the headers that might be the column, best first, or only the one that the user chose.
   * If no header has the name of a required column, headers that describe it stand in.
   */
  private List<ColumnCandidate> candidates(Column column) {
    List<ColumnCandidate> all = new ArrayList<>();
    boolean needsStandIn = needsStandIn(column);
    for (int index = 0; index < headers.size(); index++) {
      Column.Fit fit = column.fit(headers.get(index), options);
      boolean standsIn =
          needsStandIn
              && !indices.containsValue(index)
              && column.isDescribedBy(headers.get(index), options);
      if ((standsIn || fit != Column.Fit.NONE) && index != indexOf(Column.BASELINE)) {
        fit = standsIn ? Column.Fit.VAGUE : fit;
        all.add(new ColumnCandidate(column, index, headers.get(index), fit, sampleAt(index)));
      }
    }
    all.sort(Comparator.comparing(ColumnCandidate::fit).reversed());
    return prefer(all, this::isChosen);
  }

  private boolean needsStandIn(Column column) {
    boolean isProbability = column == Column.SURVIVAL || column == Column.EXTINCTION;
    return layout.required().contains(isProbability ? Column.SURVIVAL : column)
        && (isProbability ? Stream.of(Column.SURVIVAL, Column.EXTINCTION) : Stream.of(column))
            .noneMatch(this::hasHeaderFor);
  }

  private boolean hasHeaderFor(Column column) {
    return IntStream.range(0, headers.size())
        .filter(index -> index != indexOf(Column.BASELINE))
        .anyMatch(index -> column.fit(headers.get(index), options).namesColumn());
  }

  List<String> sampleAt(int index) {
    return new ListView<>(sample.size(), row -> Cells.at(sample.get(row), index));
  }

  private boolean isChosen(ColumnCandidate candidate) {
    return candidate.column().isChosen(candidate.header(), options);
  }

  /** Returns the candidates that pass the test if a usable one does, and otherwise all. */
  private static List<ColumnCandidate> prefer(
      List<ColumnCandidate> all, Predicate<ColumnCandidate> test) {
    if (all.size() < 2) {
      return all;
    }
    List<ColumnCandidate> passing = all.stream().filter(test).toList();
    return passing.stream().anyMatch(each -> each.fit().isUsable()) ? passing : all;
  }

  /** Returns which of survival and extinction to read. Each determines the other. */
  private Column survivalOrExtinction() {
    Optional<ColumnCandidate> survival = bestCandidate(Column.SURVIVAL);
    Optional<ColumnCandidate> extinction = bestCandidate(Column.EXTINCTION);
    if (survival.isEmpty() || extinction.isEmpty()) {
      boolean isContrary =
          survival.isEmpty()
              && candidates(Column.EXTINCTION).stream()
                  .anyMatch(each -> each.fit() == Column.Fit.CONTRARY);
      return extinction.isPresent() || isContrary ? Column.EXTINCTION : Column.SURVIVAL;
    }
    if (isChosen(extinction.get())
        || (!isChosen(survival.get())
            && survival.get().filledCount() == 0
            && extinction.get().filledCount() > 0)) {
      return Column.EXTINCTION;
    }
    if (!isChosen(survival.get())
        && survival.get().fit() == Column.Fit.VAGUE
        && extinction.get().isPlausible()
        && !extinction.get().complements(survival.get())) {
      throw ambiguityFault(List.of(survival.get(), extinction.get()));
    }
    return Column.SURVIVAL;
  }

  private Optional<ColumnCandidate> bestCandidate(Column column) {
    return prefer(candidates(column), each -> each.filledCount() > 0).stream()
        .filter(each -> each.fit().isUsable())
        .findFirst();
  }

  private void choose(Column column) {
    List<ColumnCandidate> all = withoutEpithets(candidates(column));
    if (column.holdsNames()) {
      all = prefer(all, each -> each.hasKnownName(layout.known(column)));
      all = column == Column.ACTION ? prefer(all, ColumnCandidate::hasDistinctNames) : all;
    }
    if (all.isEmpty() || all.get(0).fit() == Column.Fit.NEAR) {
      return;
    }
    // A standard header may stand over the user's own categories, if they have projects.
    ColumnCandidate chosen =
        prefer(
                prefer(prefer(all, each -> each.filledCount() > 0), this::hasKnownCategory),
                each -> each.isPlausible() || each.fit().compareTo(Column.Fit.QUALIFIED) >= 0)
            .get(0);
    if (chosen.fit() == Column.Fit.CONTRARY) {
      throw contraryFault(chosen, all);
    }
    List<ColumnCandidate> rivals = new ArrayList<>(List.of(chosen));
    for (ColumnCandidate other : all) {
      // Further columns of needs are no rivals, since all are read.
      if (other.index() == chosen.index() || column == Column.NEEDS) {
        continue;
      }
      boolean isRival = other.fit().compareTo(chosen.fit()) > 0 || chosen.isRivalledBy(other);
      if (other.addsNothingTo(chosen)) {
        if (isRival && (other.fit().isUsable() || other.filledCount() > 0)) {
          watched.add(new WatchedRival(chosen, other));
        }
      } else if (other.isPlausible() || (!chosen.isPlausible() && other.fit().isUsable())) {
        if (isRival) {
          rivals.add(other);
        } else if (column != Column.ACTION
            && layout.columns().stream()
                .noneMatch(off -> off.isOff(options) && off.fit(other.header()).isUsable())) {
          noteUnused(other, chosen);
        }
      }
    }
    if (rivals.size() > 1) {
      throw ambiguityFault(rivals);
    }
    indices.put(column, chosen.index());
    if (column == Column.COST && !rows.isVerbatim() && chosen.fit() != Column.Fit.STANDARD) {
      Captions.noteUnitOfCosts(rows, chosen.header().text());
    }
    if (column.holdsNumbers() && !isChosen(chosen) && chosen.header().hasUnfamiliarQualifier()) {
      rows.note(
          "has %s as its %s. The numbers are taken as they stand, whatever the brackets say."
              .formatted(chosen.quoted(), column.title()));
    }
  }

  private boolean hasKnownCategory(ColumnCandidate candidate) {
    return candidate.column() == Column.CATEGORY
        && candidate.hasKnownName(layout.known(Column.CATEGORY));
  }

  /** Beside a genus, as in the Red List's exports, "species" is only the second word of a name. */
  private List<ColumnCandidate> withoutEpithets(List<ColumnCandidate> all) {
    return headers.stream().anyMatch(header -> header.name.startsWith("genus"))
        ? prefer(
            all,
            each ->
                each.column() != Column.TAXON
                    || isChosen(each)
                    || !each.header().name.startsWith("species")
                    || each.sample().stream().anyMatch(name -> Names.key(name).contains(" ")))
        : all;
  }

  /** Refuses the current row if it shows that a column passed over is a rival after all. */
  void checkWatchedRivals() {
    for (int i = 0; i < watched.size(); i++) {
      WatchedRival pair = watched.get(i);
      String rivalText = Cells.at(rows.cells(), pair.rival().index());
      if (!pair.rival().addsNothing(rivalText, Cells.at(rows.cells(), pair.chosen().index()))) {
        throw ambiguityFault(List.of(pair.chosen(), pair.rival()));
      }
    }
  }

  private InputException ambiguityFault(List<ColumnCandidate> rivals) {
    ColumnCandidate first = rivals.get(0);
    return rows.fault(
        "the columns "
            + Names.list(rivals, ColumnCandidate::quoted)
            + " could each be the "
            + first.column().title()
            + (rivals.stream().map(ColumnCandidate::quoted).distinct().count() == 1
                ? ". Remove one, or give them different headers"
                : ". Remove one, or choose with " + settingFor(first))
            + (first.isProbability() && layout.optional().contains(Column.BASELINE)
                ? ". If one is without action, give " + Column.BASELINE.choosing()
                : ""));
  }

  private InputException contraryFault(ColumnCandidate candidate, List<ColumnCandidate> all) {
    List<ColumnCandidate> others =
        all.stream().filter(each -> each.index() != candidate.index()).toList();
    return rows.fault(
        "the header "
            + candidate.quoted()
            + " says that its column is not "
            + (candidate.isProbability() ? "each project's " : "the ")
            + candidate.column().title()
            + "."
            + (others.isEmpty()
                ? ""
                : " Other candidates are " + Names.list(others, ColumnCandidate::quoted) + ".")
            + " Say what to read with "
            + settingFor(candidate)
            + (layout.optional().contains(candidate.column()) && !candidate.isProbability()
                ? ", or that nothing is with " + candidate.column().switchingOff()
                : ""));
  }

  private static String settingFor(ColumnCandidate candidate) {
    return candidate.isProbability() ? Column.choosingProbability() : candidate.column().choosing();
  }

  private void noteUnused(ColumnCandidate other, ColumnCandidate chosen) {
    if (noted.cardinality() == UnusedColumns.MAX_SEPARATE_NOTES) {
      return;
    }
    noted.set(other.index());
    rows.note(
        "has %s as its %s, so %s is not used. To read that instead, give %s."
            .formatted(
                chosen.quoted(), chosen.column().title(), other.quoted(), settingFor(chosen)));
  }
}
