package org.gnap.io;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gnap.io.file.ColumnRoles;
import org.gnap.io.file.FileSettings;

/**
 * What the readers say of one input: its notes, and which header played which part. Each is kept
 * once.
 */
final class Remarks {
  final FileSettings settings;
  private final Consumer<String> listener;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<ColumnRoles> roles = new LinkedHashSet<>();

  Remarks(ReadOptions options) {
    listener = options.settings().notes();
    settings = options.settings(this::note, roles::add);
  }

  /** Reads with the standard options, and attaches the notes to what was read. */
  static <T> T attached(Function<FileSettings, T> read, BiFunction<T, List<String>, T> attach) {
    Remarks remarks = new Remarks(ReadOptions.standard());
    T thing = read.apply(remarks.settings);
    return attach.apply(thing, remarks.notes());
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
}
