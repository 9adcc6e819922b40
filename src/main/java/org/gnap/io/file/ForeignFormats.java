package org.gnap.io.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.gnap.problem.InputException;

/** Recognises unreadable formats by their first bytes, and says how to convert them. */
final class ForeignFormats {
  private static final int MAGIC_BYTES = 10;

  private ForeignFormats() {}

  /** Refuses R's files, xz and bzip2. Otherwise leaves the stream where it was. */
  static void refuse(Path file, BufferedInputStream in) throws IOException {
    in.mark(MAGIC_BYTES);
    String head = new String(in.readNBytes(MAGIC_BYTES), ISO_8859_1);
    in.reset();
    String name = file.toString().toLowerCase(Locale.ROOT);
    boolean isXz = head.startsWith("\u00fd7zXZ");
    boolean isPacked = isXz || (head.startsWith("BZh") && head.startsWith("1AY&SY", 4));
    if (Stream.of("RDX2", "RDX3", "RDA2", "RDA3").anyMatch(magic -> head.startsWith(magic + "\n"))
        || (isPacked && (name.endsWith(".rda") || name.endsWith(".rdata")))) {
      throw rFileFault(file, "an R data file (.rda)", "get(load(" + rString(file) + "))");
    }
    if (head.startsWith("X\n\0\0\0")
        || ((isPacked || head.startsWith("A\n")) && name.endsWith(".rds"))) {
      throw rFileFault(file, "a saved R object (.rds)", "readRDS(" + rString(file) + ")");
    }
    if (isPacked) {
      throw new InputException(
          file
              + ": is packed with "
              + (isXz ? "xz" : "bzip2")
              + ". Unpack it, or pack it with gzip");
    }
  }

  private static String rString(Path file) {
    return '"' + file.toString().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private static InputException rFileFault(Path file, String kind, String object) {
    return new InputException(
        file
            + ": is "
            + kind
            + ", which only R reads. Write it out there, as a tree or as a table:"
            + "\n  ape::write.tree("
            + object
            + ", \"tree.nwk\")"
            + "\n  write.csv("
            + object
            + ", \"table.csv\")");
  }
}
