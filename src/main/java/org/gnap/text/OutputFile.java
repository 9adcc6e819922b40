package org.gnap.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.gnap.problem.InputException;
import org.jspecify.annotations.Nullable;

/** A file to be written later: checked at once, and then written whole or not at all. */
public final class OutputFile {
  /** Writes a file's text. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private final Path given;
  private final Path target;

  private OutputFile(Path given, Path target) {
    this.given = given;
    this.target = target;
  }

  /**
   * Checks that the file can be written.
   *
   * @param inputs the files that it must not replace
   * @param outputs the command's other outputs so far, which it must not replace either
   */
  public static OutputFile prepare(
      Path file, Collection<Path> inputs, Collection<OutputFile> outputs) {
    if (endsWith(file, ".xlsx") || endsWith(file, ".xls")) {
      throw new InputException(
          file + ": tables are written as CSV, which Excel opens. End the name in .csv");
    }
    try {
      if (Files.isDirectory(file)) {
        throw new InputException(file + ": is a folder, not a file");
      }
      if (isDevice(file)) {
        return new OutputFile(file, file);
      }
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw new InputException(
              file + ": is an input, and would be replaced. Write to another file");
        }
      }
      Path folder = file.toAbsolutePath().getParent();
      if (folder == null || !Files.isDirectory(folder)) {
        throw new InputException(
            file + ": cannot be written, because there is no folder " + folder);
      }
      Path target =
          Files.exists(file) ? file.toRealPath() : folder.toRealPath().resolve(file.getFileName());
      OutputFile output = new OutputFile(file, target);
      if (outputs.stream().anyMatch(other -> other.target.equals(output.target))) {
        throw new InputException(file + ": is named for two outputs");
      }
      if (Files.exists(file) && !Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
      if (Files.notExists(output.target) || Files.exists(output.target)) {
        Files.delete(output.createTemporary());
        return output;
      }
      throw new InputException(file + ": cannot be written under that name");
    } catch (IOException failure) {
      throw FileFaults.of(file + ": cannot be written", failure);
    }
  }

  /** Writes a file at once, whole or not at all. */
  public static void write(Path file, Content content) {
    prepare(file, List.of(), List.of()).write(content);
  }

  /** Whether the name has the ending, before any .gz. */
  public static boolean endsWith(@Nullable Path file, String ending) {
    String name = String.valueOf(file).toLowerCase(Locale.ROOT);
    return name.endsWith(ending) || name.endsWith(ending + ".gz");
  }

  public Path path() {
    return given;
  }

  /** Whether the file must be written in place: a pipe, a device, or a stream of the shell. */
  private static boolean isDevice(Path file) {
    return Files.exists(file)
        && (!Files.isRegularFile(file)
            || file.startsWith("/dev/fd")
            || file.startsWith("/dev/stdout")
            || file.startsWith("/dev/stderr"));
  }

  /** Avoids Files.createTempFile, which would give permissions to the file's owner alone. */
  private Path createTemporary() throws IOException {
    for (long attempt = System.nanoTime(); ; attempt++) {
      try {
        return Files.createFile(
            target.resolveSibling(".gnap-" + Long.toHexString(attempt) + ".part"));
      } catch (FileAlreadyExistsException taken) {
        // Another run has this name.
      }
    }
  }

  /** Writes UTF-8 text, packed if the name ends in .gz. */
  public void write(Content content) {
    try {
      if (isDevice(given)) {
        write(content, Files.newOutputStream(given, StandardOpenOption.APPEND));
        return;
      }
      Path temporary = createTemporary();
      temporary.toFile().deleteOnExit();
      try {
        write(content, Files.newOutputStream(temporary));
        if (Files.exists(target)
            && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException failure) {
      throw FileFaults.of(given + ": cannot be written", failure);
    }
  }

  private void write(Content content, OutputStream bytes) throws IOException {
    boolean packed = given.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    try (bytes;
        Writer out =
            new BufferedWriter(
                new OutputStreamWriter(
                    packed ? new GZIPOutputStream(bytes, 1 << 16) : bytes, UTF_8),
                1 << 16)) {
      content.writeTo(out);
    }
  }

  @Override
  public String toString() {
    return given.toString();
  }
}
