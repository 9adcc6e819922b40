package org.gnap.cli.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gnap.problem.InputException;
import org.gnap.text.OutputFile;
import org.jspecify.annotations.Nullable;

/** A command's output files. Each is checked when it is named here, before any work is done. */
public final class Outputs {
  private final List<Path> inputs;
  private final List<OutputFile> prepared = new ArrayList<>();

  public Outputs(List<Path> inputs) {
    this.inputs = inputs;
  }

  public Optional<OutputFile> prepare(@Nullable Path file) {
    if (file != null && file.toString().equals("-")) {
      throw new InputException("this output needs a file's name, not '-'");
    }
    Optional<OutputFile> output =
        Optional.ofNullable(file).map(path -> OutputFile.prepare(path, inputs, prepared));
    output.ifPresent(prepared::add);
    return output;
  }

  /** Prepares the main output. Returns empty, for standard output, if the file is null or "-". */
  public Optional<OutputFile> prepareMain(@Nullable Path file) {
    return file != null && file.toString().equals("-") ? Optional.empty() : prepare(file);
  }

  public static void write(Optional<OutputFile> file, Session session, OutputFile.Content content)
      throws IOException {
    if (file.isPresent()) {
      file.get().write(content);
    } else {
      content.writeTo(session.out);
    }
  }

  /** Writes JSON if the file's name ends in .json, and otherwise CSV. */
  public static void writeJsonOrCsv(
      Optional<OutputFile> output, OutputFile.Content json, OutputFile.Content csv) {
    output.ifPresent(file -> file.write(OutputFile.endsWith(file.path(), ".json") ? json : csv));
  }
}
