package org.gnap.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import org.gnap.io.file.FileSettings;
import org.gnap.io.file.InputFiles;
import org.gnap.io.table.cell.Cells;
import org.gnap.problem.Rules;
import org.gnap.text.FileFaults;

/** Reads constraints, one to a line. Skips empty lines and lines that start with #. */
final class ConstraintFile {
  private ConstraintFile() {}

  static Rules read(Path file, FileSettings options) {
    Rules rules = Rules.none();
    try (BufferedReader text = new BufferedReader(InputFiles.text(file, options))) {
      int number = 1;
      for (String line = text.readLine(); line != null; line = text.readLine(), number++) {
        String constraint = Cells.trim(line);
        if (!constraint.isEmpty() && !constraint.startsWith("#")) {
          rules = rules.withConstraint(constraint, file + ", line " + number + ": ");
        }
      }
    } catch (IOException failure) {
      throw FileFaults.of(file, failure);
    }
    if (rules.constraints().isEmpty()) {
      options.notes().accept(file + " has no constraint.");
    }
    return rules;
  }
}
