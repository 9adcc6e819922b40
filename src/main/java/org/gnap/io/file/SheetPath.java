package org.gnap.io.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A table's path taken apart: book.xlsx#Costs is the sheet Costs of book.xlsx. */
public record SheetPath(Path file, Optional<String> sheet) {
  /** Splits the path at a #, unless a file exists under the whole name. */
  public static SheetPath of(Path given) {
    String name = String.valueOf(given.getFileName());
    for (int mark = name.lastIndexOf('#');
        mark > 0 && !Files.exists(given);
        mark = name.lastIndexOf('#', mark - 1)) {
      Path file = given.resolveSibling(name.substring(0, mark));
      if (Files.isRegularFile(file)) {
        return new SheetPath(file, Optional.of(name.substring(mark + 1)));
      }
    }
    return new SheetPath(given, Optional.empty());
  }
}
