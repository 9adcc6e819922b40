package org.gnap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gnap.problem.InputException;
import org.gnap.text.OutputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.csv"), "old");
    OutputFile output = OutputFile.prepare(file, List.of(), List.of());
    assertThatThrownBy(
            () ->
                output.write(
                    out -> {
                      out.write("new".repeat(100_000));
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(InputException.class)
        .hasMessage(file + ": cannot be written: No space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("plan.csv");
  }

  @Test
  void anInputIsNotReplacedUnderAnyName() throws IOException {
    Path input = Files.writeString(folder.resolve("projects.csv"), "kept");
    for (Path alias :
        List.of(
            folder.resolve("./projects.csv"),
            Files.createSymbolicLink(folder.resolve("soft"), input),
            Files.createLink(folder.resolve("hard"), input))) {
      assertThatThrownBy(() -> OutputFile.prepare(alias, List.of(input), List.of()))
          .hasMessageContaining("is an input");
    }
  }

  @Test
  void twoOutputsCannotShareAFile() {
    OutputFile first = OutputFile.prepare(folder.resolve("out"), List.of(), List.of());
    assertThatThrownBy(() -> OutputFile.prepare(folder.resolve("./out"), List.of(), List.of(first)))
        .hasMessageContaining("two outputs");
  }
}
