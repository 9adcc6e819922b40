package org.gnap.io;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gnap.io.file.FileSettings;
import org.gnap.io.write.InstanceWriter;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Projects;

/** Reads tables, gives them back as plain rows with " / " between, and keeps the notes. */
final class Reading {
  final Map<String, String> columns = new HashMap<>();
  private final List<String> notes = new ArrayList<>();

  ReadOptions readOptions() {
    ReadOptions options = ReadOptions.standard().withNoteListener(notes::add);
    for (Map.Entry<String, String> column : columns.entrySet()) {
      options = options.withColumn(column.getKey(), column.getValue());
    }
    return options;
  }

  FileSettings options() {
    return readOptions().settings();
  }

  String notes() {
    return String.join("\n", notes);
  }

  String projects(Path file) throws IOException {
    return rows(Gnap.of(projects(Optional.empty(), file)));
  }

  String projects(Path taxa, Path file) throws IOException {
    return rows(Gnap.of(projects(Optional.of(taxa), file)));
  }

  String items(Path file) throws IOException {
    return rows(ItemTable.read(file, options()));
  }

  private static String rows(Instance instance) throws IOException {
    StringWriter text = new StringWriter();
    InstanceWriter.table(instance, text);
    return String.join(" / ", text.toString().lines().skip(1).toList());
  }

  private Projects projects(Optional<Path> taxa, Path file) {
    return new ProjectFiles(file, false, taxa, Optional.empty(), Optional.empty())
        .read(options(), readOptions(), Optional.empty());
  }
}
