package org.gnap.io;

import java.nio.file.Path;
import java.util.Optional;
import org.gnap.problem.InputException;
import org.gnap.problem.Projects;

/** Reads conservation projects from CSV, TSV or xlsx tables. */
public final class ProjectTable {
  private ProjectTable() {}

  /**
   * Reads a table with the columns taxon, project, cost and survival.
   *
   * @throws InputException naming the file, the line and the cause
   */
  public static Projects read(Path projects) {
    return read(Optional.empty(), projects);
  }

  /**
   * Reads a table of taxon and category, and one of category, project, cost and survival.
   *
   * @throws InputException naming the file, the line and the cause
   */
  public static Projects read(Path taxa, Path projects) {
    return read(Optional.of(taxa), projects);
  }

  private static Projects read(Optional<Path> taxa, Path projects) {
    return ReadLog.readWithNotes(
        settings ->
            new ProjectFiles(projects, false, taxa, Optional.empty(), Optional.empty())
                .read(settings, ReadOptions.standard(), Optional.empty()),
        Projects::withNotes);
  }
}
