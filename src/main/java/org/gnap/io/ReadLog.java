package org.gnap.io;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gnap.io.file.ColumnRoles;
import org.gnap.io.file.ColumnSettings;
import org.gnap.io.file.FileSettings;
import org.gnap.problem.InputException;
import org.gnap.problem.Rules;
import org.gnap.problem.SuccessRule;
import org.gnap.text.NameIndex;
import org.gnap.text.Names;

/** Collects the notes on one input, without repeats, and the role of each table's headers. */
final class ReadLog {
  private static final Set<String> PLAN_COLUMNS = Set.of("taxon", "project", "class", "item");

  private final ReadOptions options;
  private final Consumer<String> listener;
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<ColumnRoles> roles = new ArrayList<>();

  ReadLog(ReadOptions options) {
    this.options = options;
    listener = options.settings().notes();
  }

  /** Returns settings that report to this log. Columns that {@code rules} name count as used. */
  FileSettings settings(Rules rules) {
    return options.settings(rules, this::note, roles::add);
  }

  /**
   * Refuses a chosen header that no table has, since the intended column has then not been read.
   * One of the {@link #PLAN_COLUMNS} only gets a note, as the option may be meant for a plan's
   * table. Other options that had no effect get a note too.
   */
  void checkHeaders() {
    ColumnSettings columns = settings(Rules.none()).columns();
    if (roles.isEmpty() || (columns.chosen().isEmpty() && columns.ignored().isEmpty())) {
      return;
    }
    List<String> headers =
        roles.stream()
            .flatMap(table -> table.all().stream())
            .filter(header -> !header.isBlank())
            .distinct()
            .toList();
    Set<String> keys = headers.stream().map(Names::key).collect(Collectors.toSet());
    Function<String, String> noSuchHeader =
        header ->
            "no table has the header "
                + Names.quote(header)
                + new NameIndex(headers.size(), headers::get).suggestion(header);
    for (String header : columns.ignored()) {
      if (!keys.contains(Names.key(header))) {
        note(
            ColumnSettings.ignoring(header) + " does nothing: " + noSuchHeader.apply(header) + ".");
      }
    }
    for (Map.Entry<String, String> chosen : new TreeMap<>(columns.chosen()).entrySet()) {
      String column = chosen.getKey();
      String header = chosen.getValue();
      if (header.isBlank()) {
        continue;
      }
      String option = ColumnSettings.choosing(column, header);
      if (keys.contains(Names.key(header))) {
        if (roles.stream().noneMatch(table -> table.headers().containsKey(column))) {
          note(
              option
                  + " does nothing: the table with that header has no use for a "
                  + column
                  + ".");
        }
      } else if (PLAN_COLUMNS.contains(column)) {
        note(option + " does nothing for the instance: " + noSuchHeader.apply(header) + ".");
      } else {
        throw new InputException(
            option
                + ": "
                + noSuchHeader.apply(header)
                + ". The headers are "
                + Names.list(headers));
      }
    }
  }

  /** Reads with the standard options, and attaches the notes to what was read. */
  static <T> T readWithNotes(
      Function<FileSettings, T> read, BiFunction<T, List<String>, T> attach) {
    ReadLog log = new ReadLog(ReadOptions.standard());
    T result = read.apply(log.settings(Rules.none()));
    return attach.apply(result, log.notes());
  }

  synchronized void note(String note) {
    if (notes.add(note)) {
      listener.accept(note);
    }
  }

  synchronized List<String> notes() {
    return List.copyOf(notes);
  }

  List<ColumnRoles> roles() {
    return List.copyOf(roles);
  }

  Optional<SuccessRule> successRule() {
    return options.successRule();
  }
}
